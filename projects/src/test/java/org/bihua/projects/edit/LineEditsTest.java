package org.bihua.projects.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.edit.EditRefusedException.Reason;
import org.junit.jupiter.api.Test;

class LineEditsTest extends OnOneSample {
    @Test
    void linesAreSplitReorderedAndJoinedWithTheirConfirmedGlyphs() {
        open(InkFiles.written(NEAT_WRITER, "明天去北京", Layout.HORIZONTAL), SampleKind.LINE);
        apply(new Edit.Label(0, 3, "南"));
        AnnotatedGlyph typed = glyph(3);

        apply(new Edit.SplitLine(0, ink(0, 2)));
        assertThat(text()).isEqualTo("明天\n去南京");

        apply(new Edit.MoveLine(1, 0));
        assertThat(text()).isEqualTo("去南京\n明天");
        assertRefused(new Edit.MoveLine(0, 2), Reason.NO_SUCH_PLACE);

        apply(new Edit.JoinLines(0));
        assertThat(text()).isEqualTo("明天去南京");
        assertThat(glyph(3)).isEqualTo(typed);
    }

    @Test
    void anAddedLineTakesItsInkFromTheOthers() {
        open(InkFiles.written(NEAT_WRITER, "明天去北京", Layout.HORIZONTAL), SampleKind.LINE);
        apply(new Edit.Label(0, 3, "南"));

        apply(new Edit.AddLine(ink(3, 5), Layout.HORIZONTAL));

        assertThat(text().lines()).containsExactlyInAnyOrder("明天去", "南京");
    }

    @Test
    void theKindIsOverruled() {
        open(InkFiles.written(NEAT_WRITER, "明天见", Layout.OVERLAID), SampleKind.CHAR);
        assertThat(regions()).hasSize(1);

        apply(new Edit.SetKind(SampleKind.OVERLAID));
        assertThat(text()).isEqualTo("明天见");

        apply(new Edit.SetKind(SampleKind.CHAR));
        assertThat(regions()).containsExactly(ink(0, 3));
    }

    @Test
    void aLineTakesAnotherLayout() {
        open(InkFiles.written(NEAT_WRITER, "明天去北京", Layout.VERTICAL), SampleKind.CHAR);

        apply(new Edit.SetLayout(0, Layout.VERTICAL));

        assertThat(text()).isEqualTo("明天去北京");
    }

    @Test
    void anImageTakesAnotherLanguageButCannotBeOverlaid() {
        open(InkFiles.written(NEAT_WRITER, "北京市", Layout.HORIZONTAL, Medium.IMAGE), SampleKind.LINE);
        AnnotatedGlyph general = glyph(2);

        apply(new Edit.SetLanguage(Language.ADDRESS));

        assertThat(glyph(2).candidates()).isNotEqualTo(general.candidates());
        assertRefused(new Edit.SetKind(SampleKind.OVERLAID), Reason.WRONG_LAYOUT);
        assertRefused(new Edit.SetLayout(0, Layout.OVERLAID), Reason.WRONG_LAYOUT);
    }
}
