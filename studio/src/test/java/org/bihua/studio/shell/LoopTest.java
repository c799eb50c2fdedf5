package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.annotation.Annotation;
import org.junit.jupiter.api.Test;

/** The studio's whole job, in the real window. */
class LoopTest extends WindowFixture {
    private static final String SHORTHAND = "国";

    @Test
    void correctionsOutliveTheWindowAndTeachTheModel() {
        files().ink("a", Print.ink("川三@", Layout.HORIZONTAL, 0).handwriting());
        files().ink("b", Print.ink("工人@", Layout.HORIZONTAL, 0.06).handwriting());
        files().text("broken.inkml", "<ink xmlns=\"http://www.w3.org/2003/InkML\"><trace>1 2, 3");
        openWindow(Optional.of(projectFolder()));
        assertThat(labelsIn(".empty-state")).contains("Drop handwriting here");

        drop(files().path());
        assertThat(labelsIn(".notice"))
                .contains("2 samples were added.")
                .anyMatch(text -> text.contains("broken.inkml"));
        show("b.inkml");
        double confidenceBefore = confidenceInShorthand();
        assertThat(stored().annotation().text()).doesNotContain(SHORTHAND);

        show("a.inkml");
        Ink ink = (Ink) sheet().handwriting();
        press(KeyCode.HOME);
        press(KeyCode.SHIFT, KeyCode.LEFT);
        assertThat(regions().get(0)).isEqualTo(ink.regionOf(0, 2));
        drag(List.of(at(sheet().rows().get(0).handles().get(0).position(), 30), at(110, 30)));
        assertThat(regions()).containsExactly(ink.regionOf(0, 3), ink.regionOf(3, 6), ink.regionOf(6, 8));
        Annotation unlabelled = stored().annotation();
        press(KeyCode.END);
        press(KeyCode.CONTROL, KeyCode.E);
        enter(SHORTHAND);
        Annotation mended = stored().annotation();
        assertThat(mended.text()).endsWith(SHORTHAND);

        closeWindow();
        openWindow(Optional.empty());
        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(stored().annotation()).isEqualTo(unlabelled);
        press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.Z);
        assertThat(stored().annotation()).isEqualTo(mended);
        press(KeyCode.ENTER);

        click("#button-train");
        click(".train #button-retrain");
        assertThat(labelsIn(".round")).contains("Model 1 took over", "Active", "CR");
        assertThat(textOf("#status")).contains("1 of 2 samples confirmed", "Model 1");

        click("#button-annotate");
        show("b.inkml");
        assertThat(stored().annotation().text()).endsWith(SHORTHAND);
        assertThat(confidenceInShorthand()).isGreaterThan(confidenceBefore);
    }

    @Test
    void aCancelledRoundLeavesTheModelAsItWas() {
        files().ink("line", Print.ink("川三十工", Layout.HORIZONTAL));
        openWithFiles(SampleKind.AUTO);
        robot.interact(() -> {
            robot.lookup("#button-retrain").queryButton().fire();
            robot.lookup("#button-cancel-job").queryButton().fire();
        });
        settle();
        assertThat(labelsIn(".notice")).contains("Training was cancelled.");
        assertThat(textOf("#status")).contains("Starter model");
    }

    private void show(String source) {
        press(KeyCode.CONTROL, KeyCode.F);
        enter(source);
        assertThat(stored().origin().source()).endsWith(source);
    }

    private double confidenceInShorthand() {
        return figure(sheet().figures().size() - 1).glyph().candidates().stream()
                .filter(candidate -> candidate.label().equals(SHORTHAND))
                .mapToDouble(Candidate::confidence)
                .sum();
    }
}
