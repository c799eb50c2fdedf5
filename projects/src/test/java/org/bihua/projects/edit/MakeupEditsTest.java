package org.bihua.projects.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.ElementType;
import org.bihua.engine.strokecode.GlyphForm;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.engine.structure.DetectedPart;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.Coding;
import org.bihua.projects.annotation.Makeup;
import org.bihua.projects.annotation.Part;
import org.bihua.projects.edit.EditRefusedException.Reason;
import org.bihua.projects.proposals.Dissector;
import org.bihua.projects.rounds.RoundProgress;
import org.bihua.projects.store.Step;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MakeupEditsTest extends OnOneSample {
    private static final StrokeCode TYPED = StrokeCode.parse("131 133 a009 0000 2113 0000");

    @BeforeEach
    void openLine() {
        open(InkFiles.written(NEAT_WRITER, "明天去北京", Layout.HORIZONTAL), SampleKind.LINE);
    }

    @Test
    void aPartIsCreditedKeptWithinItsGlyphAndConfirmsNoLabel() {
        apply(new Edit.NamePart(0, 0, "日", strokes(0, 2).union(ink(1))));
        reopen();

        assertThat(project.sample(sample.id()).annotation()).isEqualTo(sample.annotation());
        assertThat(parts(0)).singleElement().satisfies(part -> {
            assertThat(part.name()).isEqualTo("日");
            assertThat(part.region()).isEqualTo(strokes(0, 2));
            assertThat(part.by()).hasFieldOrPropertyWithValue("name", "tester");
        });
        assertThat(glyph(0).confirmed()).isFalse();
    }

    @Test
    void aNewPartTakesInkFromOthersAndReplacesItsNamesake() {
        apply(new Edit.NamePart(0, 0, "日", strokes(0, 3)));
        apply(new Edit.NamePart(0, 0, "月", strokes(2, 4)));
        apply(new Edit.NamePart(0, 0, "月", strokes(3, 5)));

        assertThat(parts(0))
                .extracting(Part::name, Part::region)
                .containsExactly(tuple("日", strokes(0, 2)), tuple("月", strokes(3, 5)));

        apply(new Edit.RemovePart(0, 0, 0));
        assertThat(parts(0)).extracting(Part::name).containsExactly("月");
    }

    @Test
    void aPartWithoutInkOrNameIsRefused() {
        assertRefused(new Edit.NamePart(0, 0, "日", ink(1)), Reason.NO_INK);
        assertRefused(new Edit.NamePart(0, 0, " ", ink(0)), Reason.BAD_LABEL);
        assertRefused(new Edit.RemovePart(0, 0, 0), Reason.NO_SUCH_PLACE);
    }

    @Test
    void sayingTheSameAgainIsNoStep() {
        List<Edit> edits = List.of(
                new Edit.NamePart(0, 0, "日", strokes(0, 2)),
                new Edit.DismissPart(0, 0),
                new Edit.TypeCode(0, 0, TYPED));
        edits.forEach(this::apply);
        Optional<Step> last = project.nextUndo();

        project.workAs("another");
        edits.forEach(edit -> project.apply(sample.id(), edit));

        assertThat(project.nextUndo()).isEqualTo(last);
    }

    @Test
    void theProposalGivesWayToAPersonAndComesBackWhenAsked() {
        apply(new Edit.Label(0, 0, "明"));
        DetectedPart proposed = proposal().orElseThrow();

        apply(new Edit.NamePart(0, 0, "目", proposed.region()));
        assertThat(proposal()).isEmpty();
        apply(new Edit.ResetParts(0, 0));
        assertThat(proposal()).contains(proposed);

        apply(new Edit.DismissPart(0, 0));
        assertThat(proposal()).isEmpty();
        apply(new Edit.Label(0, 0, "朋"));
        assertThat(glyph(0).makeup()).isEqualTo(Makeup.NONE);
    }

    @Test
    void aTypedCodeOverrulesTheElementsUntilTheyAreNextEdited() {
        Analysis found = analysis();
        Analysis edited = found.withForm(GlyphForm.F212).withType(0, ElementType.CURVED_HOOK);

        apply(new Edit.SetAnalysis(0, 0, edited));
        assertThat(coding().spelling()).isEqualTo(edited.spelling()).isNotEqualTo(found.spelling());

        apply(new Edit.TypeCode(0, 0, TYPED));
        assertThat(coding().spelling()).isEqualTo(Spelling.of(TYPED));
        assertThat(analysis()).isEqualTo(edited);

        apply(new Edit.SetAnalysis(0, 0, edited));
        assertThat(coding().spelling()).isEqualTo(edited.spelling());

        apply(new Edit.ResetCode(0, 0));
        assertThat(analysis()).isEqualTo(found);
    }

    @Test
    void noNewReadingLabelOrRoundReplacesWhatAPersonHasSaid() {
        // The model would never make one glyph of these two, so only the part can be holding them together.
        apply(new Edit.Join(0, 0));
        apply(new Edit.NamePart(0, 0, "日", strokes(0, 2)));
        apply(new Edit.TypeCode(0, 0, TYPED));
        Makeup said = glyph(0).makeup();

        apply(new Edit.Transcribe(0, "甲去北京"));
        apply(new Edit.ReadAgain(0));
        apply(new Edit.Label(0, 3, "京"));
        project.train(RoundProgress.IGNORED);
        sample = project.sample(sample.id());
        apply(new Edit.Label(0, 0, "乙"));

        assertThat(glyph(0).region()).isEqualTo(ink(0, 2));
        assertThat(glyph(0).makeup()).isEqualTo(said);
    }

    @Test
    void whenTheInkChangesPartsFollowItAndTheCodeGoes() {
        apply(new Edit.NamePart(0, 0, "日", strokes(0, 2)));
        apply(new Edit.NamePart(0, 0, "月", ink(0).minus(strokes(0, 2))));
        apply(new Edit.TypeCode(0, 0, TYPED));
        List<Part> both = parts(0);

        apply(new Edit.Cut(0, 0, strokes(0, 2)));
        assertThat(glyph(0).makeup()).isEqualTo(Makeup.NONE.withParts(both.subList(0, 1)));
        assertThat(glyph(1).makeup()).isEqualTo(Makeup.NONE.withParts(both.subList(1, 2)));

        apply(new Edit.Join(0, 0));
        assertThat(parts(0)).isEqualTo(both);

        Region lastPoint = Region.range(ink(0).last(), ink(0).last() + 1);
        apply(new Edit.SetAside(lastPoint.union(strokes(0, 2))));
        assertThat(parts(0))
                .extracting(Part::region)
                .containsExactly(both.get(1).region().minus(lastPoint));
    }

    private Region strokes(int from, int to) {
        return Region.unionOf(sample.handwriting().marksOf(ink(0)).subList(from, to));
    }

    private List<Part> parts(int glyph) {
        return glyph(glyph).makeup().parts();
    }

    private Coding coding() {
        return Objects.requireNonNull(glyph(0).makeup().coding());
    }

    private Analysis analysis() {
        return Dissector.analysis(sample.handwriting(), glyph(0));
    }

    private Optional<DetectedPart> proposal() {
        return Dissector.proposedPart(project.models().structure(), sample.handwriting(), glyph(0));
    }
}
