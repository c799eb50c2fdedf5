package org.bihua.projects.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.history.GlyphVersion;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.store.Step;
import org.junit.jupiter.api.Test;

class HistoryTest extends OnOneSample {
    @Test
    void aGlyphIsFollowedThroughAJoinAndACutByItsInk() {
        openLine();
        project.workAs("first annotator");
        apply(new Edit.Label(0, 1, "夭"));
        apply(new Edit.Label(0, 4, "京"));
        project.workAs("second annotator");
        apply(new Edit.Join(0, 0));
        apply(new Edit.Cut(0, 0, ink(0)));
        apply(new Edit.Label(0, 1, "𠮷"));
        apply(new Edit.Unconfirm(0, 1));
        project.undo();

        assertThat(history(1))
                .extracting(
                        version -> version.step()
                                .map(step -> step.action() + " " + step.by().name())
                                .orElse(""),
                        version -> version.glyphs().get(0).region())
                .containsExactly(
                        tuple("LABEL second annotator", ink(1)),
                        tuple("CUT second annotator", ink(1)),
                        tuple("JOIN second annotator", ink(0, 2)),
                        tuple("LABEL first annotator", ink(1)),
                        tuple("", ink(1)));
    }

    @Test
    void restoringIsANewStepThatLeavesLaterWorkElsewhere() {
        openLine();
        apply(new Edit.Label(0, 0, "𠮷"));
        apply(new Edit.SetFlag(0, 0, Flag.Kind.VARIANT, ""));
        AnnotatedGlyph earlier = glyph(0);
        apply(new Edit.Join(0, 0));
        apply(new Edit.Label(0, 3, "亰"));
        assertThat(history(0).get(1).text()).isEqualTo("𠮷天");

        apply(history(0).get(1).restore());

        assertThat(text()).isEqualTo("𠮷天去北亰");
        assertThat(glyph(0)).isEqualTo(earlier);
        assertThat(glyph(1).flag()).isNull();
        assertThat(glyph(1).confirmed()).isFalse();
        assertThat(history(0).get(0).step()).map(Step::action).contains(Action.RESTORE);
    }

    @Test
    void aRestoredLabelOverrulesALaterTranscript() {
        openLine();
        apply(new Edit.Transcribe(0, "朋天去北京"));

        apply(history(0).get(1).restore());

        assertThat(text()).isEqualTo("明天去北京");
    }

    @Test
    void inkThatWasNoiseBecomesNoiseAgain() {
        openLine();
        apply(new Edit.Delete(0, 4));
        apply(new Edit.AddGlyph(0, ink(4)));

        apply(history(4).get(1).restore());

        assertThat(sample.annotation().noise()).isEqualTo(ink(4));
    }

    @Test
    void aCutCharacterBecomesOneAgain() {
        open(InkFiles.written(NEAT_WRITER, "明", Layout.CHARACTER), SampleKind.CHAR);
        apply(new Edit.Cut(0, 0, sample.handwriting().marksOf(ink(0)).get(0)));

        apply(history(0).get(1).restore());

        assertThat(text()).isEqualTo("明");
        assertThat(project.count(QueueQuery.ALL.ofKind(SampleKind.CHAR))).isOne();
    }

    private void openLine() {
        open(InkFiles.written(NEAT_WRITER, "明天去北京", Layout.HORIZONTAL), SampleKind.LINE);
    }

    private List<GlyphVersion> history(int glyph) {
        return project.history().of(new PlacedGlyph(sample, 0, glyph));
    }
}
