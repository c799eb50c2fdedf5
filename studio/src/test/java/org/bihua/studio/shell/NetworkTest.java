package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import javafx.scene.input.KeyCode;
import org.bihua.engine.decode.Scores;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.bihua.studio.WithNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The window with the pretrained network. */
@ExtendWith(WithNetwork.class)
class NetworkTest extends WindowFixture {
    @Test
    void whyGivesItsScoresARowAndTheGlyphCreditsIt() {
        files().ink("line", Print.ink("川三十工", Layout.HORIZONTAL).handwriting());
        openWithFiles(SampleKind.LINE);
        Scores first = project().explain(stored(), 0).reading().glyphs().get(0).scores();

        press(KeyCode.Y);

        assertThat(labelsIn(".why .captions")).containsSequence("Recognition", "Pretrained", "Geometry");
        assertThat(labelsIn(".why"))
                .containsSequence(shown(first.recognition()), shown(first.network()), shown(first.geometry()));
        assertThat(labelsIn(".root")).anyMatch(text -> text.contains("with PP-OCRv4"));
    }

    private static String shown(double score) {
        return String.format(Locale.ROOT, "%.1f", Math.round(10 * score) / 10.0).replace('-', '−');
    }
}
