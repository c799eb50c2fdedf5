package org.bihua.projects.teams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Region;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Part;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.junit.jupiter.api.Test;

/** What comes of the owner's work and one other person's on the same line. */
class MergeRulesTest extends InTeam {
    private static final StrokeCode CODE = StrokeCode.parse("131 133 a009 0000 2113 0000");
    private static final StrokeCode OTHER_CODE = StrokeCode.parse("131 133 a009 0000 2114 0000");

    private Project other;

    private void startUnconfirmed() {
        addUnconfirmedLine();
        other = handedTo(FIRST);
    }

    private static Region ink(int character) {
        return line().lines().get(0).glyphs().get(character).region();
    }

    @Test
    void workOnDifferentGlyphsAndDifferentSubjectsAddsUp() {
        startUnconfirmed();
        edit(project, new Edit.Label(0, 0, "朋"), new Edit.Delete(0, 4));
        edit(
                other,
                new Edit.NamePart(0, 0, "日", ink(0)),
                new Edit.TypeCode(0, 0, CODE),
                new Edit.SetFlag(0, 0, Flag.Kind.VARIANT, "narrow"),
                new Edit.Join(0, 1),
                new Edit.Label(0, 1, "𠮷"));
        AnnotatedGlyph theirs = other.sample(LINE).annotation().glyphs().get(0);

        merge(other);

        assertThat(disputed()).isEmpty();
        assertThat(annotation().text()).isEqualTo("朋𠮷北");
        assertThat(annotation().noise()).isEqualTo(ink(4));
        assertThat(glyph(0).labelBy()).hasFieldOrPropertyWithValue("name", "tester");
        assertThat(glyph(0).makeup()).isEqualTo(theirs.makeup());
        assertThat(glyph(0).flag()).isEqualTo(theirs.flag());
        assertThat(glyph(1)).isEqualTo(other.sample(LINE).annotation().glyphs().get(1));
    }

    @Test
    void proposalsAreNoWorkAndNoDisagreement() {
        InkFiles.labelled(temp.resolve("a.inkml"), InkFiles.relabelled(line(), "一二三四五"));
        project.importFiles(
                List.of(temp.resolve("a.inkml")),
                new ImportOptions(SampleKind.AUTO, Language.GENERAL, true),
                ImportProgress.IGNORED);
        other = handedTo(FIRST);
        edit(project, new Edit.ConfirmGlyph(0, 0));
        edit(other, new Edit.ReadAgain(0));
        assertChangesNothing(returnOf(other));

        edit(other, new Edit.ConfirmGlyph(0, 1));
        merge(other);

        assertThat(annotation().text()).startsWith("一天");
        assertThat(disputed()).isEmpty();
    }

    @Test
    void otherBoundariesAreOneDisagreementOverTheInkThatTheyShare() {
        startUnconfirmed();
        edit(project, new Edit.ConfirmSample());
        edit(other, new Edit.Join(0, 1), new Edit.Label(0, 1, "𠮷"), new Edit.ConfirmGlyph(0, 0));

        Agreement agreement = merge(other).agreement();

        assertThat(agreement).isEqualTo(new Agreement(new Agreement.Rate(1, 1), new Agreement.Rate(2, 5)));
        assertThat(project.teams().disagreements())
                .extracting(Disagreement::subject, Disagreement::ink)
                .containsExactly(tuple(Subject.BOUNDARY, ink(1).union(ink(2))));
        decideAll(Side.THEIRS);
        assertThat(annotation().text()).isEqualTo("明𠮷北京");
        assertThat(annotation().confirmed()).isTrue();
    }

    @Test
    void aDeletedGlyphAgainstAConfirmedOneIsADisagreement() {
        startUnconfirmed();
        edit(project, new Edit.Delete(0, 2), new Edit.ConfirmSample());
        edit(other, new Edit.ConfirmGlyph(0, 2));

        merge(other);
        assertThat(annotation().text()).isEqualTo("明天北京");
        decideAll(Side.THEIRS);

        assertThat(annotation().text()).isEqualTo("明天去北京");
        assertThat(annotation().noise()).isEqualTo(Region.EMPTY);
    }

    @Test
    void eachSubjectOfAGlyphIsDecidedByItself() {
        startUnconfirmed();
        edit(
                project,
                new Edit.NamePart(0, 0, "日", ink(0)),
                new Edit.TypeCode(0, 0, CODE),
                new Edit.SetFlag(0, 0, Flag.Kind.UNSURE, ""));
        edit(
                other,
                new Edit.NamePart(0, 0, "月", ink(0)),
                new Edit.TypeCode(0, 0, OTHER_CODE),
                new Edit.SetFlag(0, 0, Flag.Kind.DAMAGED, ""));

        merge(other);
        assertThat(disputed()).containsExactly(Subject.PARTS, Subject.CODE, Subject.FLAG);
        project.teams().decide(project.teams().disagreements().subList(1, 2), Side.THEIRS);

        assertThat(glyph(0).makeup().coding()).hasFieldOrPropertyWithValue("typed", OTHER_CODE);
        assertThat(glyph(0).makeup().parts()).extracting(Part::name).containsExactly("日");
        assertThat(disputed()).containsExactly(Subject.PARTS, Subject.FLAG);
    }

    @Test
    void correctionsOfOneTranscriptAddUp() {
        InkFiles.importInto(project, InkFiles.transcribed(temp.resolve("a.inkml"), line(), "明天去北京"));
        other = handedTo(FIRST);
        edit(project, new Edit.Label(0, 0, "朋"));
        edit(other, new Edit.Label(0, 3, "比"));

        merge(other);

        assertThat(disputed()).isEmpty();
        assertThat(annotation().lines().get(0).transcript()).hasFieldOrPropertyWithValue("text", "朋天去比京");
        assertThat(annotation().text()).isEqualTo("朋天去比京");
    }

    @Test
    void aTypedTranscriptAgainstALabelIsADisagreement() {
        startUnconfirmed();
        edit(project, new Edit.Transcribe(0, "明天去北京"));
        edit(other, new Edit.Label(0, 3, "比"));
        Annotation ours = annotation();

        merge(other);
        assertThat(disputed()).containsExactly(Subject.TRANSCRIPT);
        assertThat(annotation()).isEqualTo(ours);
        decideAll(Side.THEIRS);

        assertThat(annotation()).isEqualTo(other.sample(LINE).annotation());
    }

    @Test
    void labelsFollowTheirInkIntoTheOtherSidesLines() {
        startUnconfirmed();
        edit(project, new Edit.Label(0, 4, "亰"));
        edit(other, new Edit.SplitLine(0, ink(0).union(ink(1))), new Edit.SetLanguage(Language.NONE));

        merge(other);

        assertThat(disputed()).isEmpty();
        assertThat(annotation().text()).matches("..\n..亰");
        assertThat(annotation().language()).isEqualTo(Language.NONE);
    }

    @Test
    void otherLinesAreADisagreement() {
        startUnconfirmed();
        edit(project, new Edit.SplitLine(0, ink(0)), new Edit.ConfirmSample());
        edit(other, new Edit.SplitLine(0, ink(0).union(ink(1))));

        merge(other);
        assertThat(disputed()).containsExactly(Subject.LINES);
        decideAll(Side.THEIRS);

        assertThat(annotation().text()).isEqualTo("明天\n去北京");
        assertThat(annotation().confirmed()).isTrue();
    }

    @Test
    void aReviewComesAlongButNoAcceptanceOutlivesAChange() {
        imported(line());
        other = handedTo(FIRST);
        edit(other, new Edit.Accept());
        merge(other);
        assertThat(annotation().review())
                .isEqualTo(other.sample(LINE).annotation().review());

        project.undo();
        edit(project, new Edit.Label(0, 0, "朋"));
        merge(other);
        assertThat(annotation().review()).isNull();
    }

    @Test
    void oppositeVerdictsAreADisagreement() {
        imported(line());
        other = handedTo(FIRST);
        edit(project, new Edit.Accept());
        edit(other, new Edit.Return("the first glyph"));

        merge(other);
        assertThat(disputed()).containsExactly(Subject.REVIEW);
        decideAll(Side.THEIRS);

        assertThat(annotation().returned()).isTrue();
    }
}
