package org.bihua.projects.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.classify.Method;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Region;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.engine.structure.DetectedPart;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.datasets.Member;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.edit.Edit;
import org.junit.jupiter.api.Test;

class JudgedRoundsTest extends WithWriters {
    private static final RoundSettings INK = RoundSettings.USUAL.only(Medium.INK);
    private static final StrokeCode TYPED = StrokeCode.parse("099 133 9999 0000 9998 0000");

    /** Backwards, since a text with the true pairs of characters would teach the language to mend the lines. */
    private static final String WRONG = "京北去天明".repeat(4);

    @Test
    void aModelThatIsWorseOnValidationTeachesOnlyPartsAndCodesUntilItIsOverruled() {
        importLines(0, WRITERS, i -> signed(InkFiles.written(i, TEXT, Layout.HORIZONTAL), i));
        Member judge = membersOf(Split.VALIDATION).get(0);
        // Everyone else mislabels.
        importLines(WRITERS, LINES, i -> {
            LabelledSample line = signed(InkFiles.written(i, TEXT, Layout.HORIZONTAL), i % WRITERS);
            return line.writer().equals(judge.writer()) ? line : InkFiles.relabelled(line, WRONG);
        });
        Sample proposed =
                project.add((Ink) InkFiles.written(999, "北京", Layout.HORIZONTAL).handwriting(), Layout.HORIZONTAL);
        Ink ink = (Ink) project.sample(judge.id()).handwriting();
        Region ming = judge.annotation().glyphs().get(0).region();
        project.apply(judge.id(), new Edit.TypeCode(0, 0, TYPED));
        project.apply(judge.id(), new Edit.NamePart(0, 0, "日", ink.regionOf(0, 1)));

        Round round = train(INK);

        assertThat(round.heldOut()).isEqualTo(HeldOut.WRITERS);
        assertThat(round.glyphs()).isEqualTo((long)
                membersOf(Split.TRAIN).stream().mapToInt(Member::confirmed).sum());
        assertThat(round.comparisons())
                .hasSize(2)
                .allMatch(each -> each.characters() == LINES / WRITERS * TEXT.length() && each.after() < each.before());
        assertThat(round.activated()).isFalse();
        assertThat(project.sample(proposed.id())).isEqualTo(proposed);
        reopen();
        assertThat(project.rounds()).containsExactly(round);
        assertThat(project.modelVersion()).isZero();
        assertThat(read(ink, ming)).isEqualTo("明");
        assertThat(project.models().codes().codesOf("明")).contains(TYPED);
        assertThat(project.models().structure().detect(ink, ming, "明"))
                .contains(new DetectedPart("日", ink.regionOf(0, 1)))
                .isNotEqualTo(Models.starter().structure().detect(ink, ming, "明"));

        project.shelf().use(1, done -> {});
        reopen();
        assertThat(read(ink, ming)).isEqualTo("京");
        assertThat(project.sample(proposed.id()).annotation().glyphs())
                .allMatch(glyph -> glyph.labelBy().equals(new Provenance.Model(1)));

        assertThat(project.shelf().rollBack(done -> {})).isZero();
        assertThat(read(ink, ming)).isEqualTo("明");
        assertThat(project.models().codes().codesOf("明")).contains(TYPED);
        project.shelf().rollBack(done -> {});
        assertThat(project.models().codes().codesOf("明")).doesNotContain(TYPED);
        assertThat(project.shelf().previous()).isEmpty();
    }

    @Test
    void aFewCorrectionsUpdateTheLastFullRound() {
        importLines(0, LINES, i -> signed(InkFiles.written(i, TEXT, Layout.HORIZONTAL), i % WRITERS));
        Round full = train(INK);
        Sample taught = imported(InkFiles.signed(
                InkFiles.written(500, "永", Layout.CHARACTER),
                membersOf(Split.TEST).get(0).writer()));
        project.apply(taught.id(), new Edit.Label(0, 0, "𠮷"));
        long withdrawn = membersOf(Split.TRAIN).get(0).id();
        project.apply(withdrawn, new Edit.Unconfirm(0, 0));
        reopen();

        Round quick = train(INK);

        assertThat(detailsOf(quick).base()).isEqualTo(full.number());
        assertThat(detailsOf(quick).lent()).containsExactly(taught.id());
        assertThat(quick.glyphs()).as("one more and one fewer").isEqualTo(full.glyphs());
        assertThat(quick.comparisons())
                .extracting(Comparison::before)
                .isEqualTo(full.comparisons().stream().map(Comparison::after).toList());
        assertThat(project.modelVersion()).isEqualTo(quick.number());
        assertThat(read(taught.handwriting(), taught.handwriting().writing())).isEqualTo("𠮷");
        assertThat(detailsOf(train(INK)).modelHash()).isEqualTo(detailsOf(quick).modelHash());
        assertThat(detailsOf(quick).test())
                .extracting(Comparison::characters)
                .containsOnly(LINES / WRITERS * TEXT.length());
    }

    private String read(Handwriting handwriting, Region glyph) {
        return Recognizer.of(project.models())
                .with(Method.MQDF)
                .classify(handwriting, glyph)
                .get(0)
                .label();
    }
}
