package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.Part;
import org.bihua.studio.actions.Action;
import org.junit.jupiter.api.Test;

/** Naming the parts of a glyph, and what corrections in the lens teach. */
class PartsTest extends LensFixture {
    private static final String CODE = "003 133 9000 0000 8700 0000";

    @Test
    void aPartAndACodeOutliveTheWindowAndTeachTheModel() {
        files().ink("a", Print.ink("川", Layout.HORIZONTAL));
        files().ink("b", Print.ink("川", Layout.HORIZONTAL, 0.06));
        openWithFiles(SampleKind.CHAR);
        show("b.inkml");
        assertThat(textOf("#summary-parts")).isEqualTo("No part found");

        show("a.inkml");
        click("#button-lens");
        click(inLens(50, 30));
        click(inLens(90, 10));
        press(KeyCode.B);
        enter("knife");
        typeCode(CODE);
        assertThat(textOf("#ds")).isNotEqualTo("Ds 22/22");
        assertThat(textOf("#read-as")).isNotEqualTo("Reads as 川");

        closeWindow();
        openWindow(Optional.empty());
        show("a.inkml");
        assertThat(textOf("#summary-parts")).isEqualTo("刂 √");
        assertThat(textOf("#summary-code")).isEqualTo(CODE + " √");

        press(KeyCode.I);
        press(KeyCode.CONTROL, KeyCode.R);
        assertThat(textOf("#ds")).isEqualTo("Ds 22/22");
        assertThat(textOf("#read-as")).isEqualTo("Reads as 川");

        show("b.inkml");
        assertThat(textOf("#summary-parts")).isEqualTo("刂 ?");
        press(KeyCode.SHIFT, KeyCode.DELETE);
        assertThat(textOf("#summary-parts")).isEqualTo("No part found");
        choose(Action.RESET_PARTS);
        press(KeyCode.SHIFT, KeyCode.B);
        assertThat(glyph().makeup().parts())
                .extracting(Part::name, Part::region)
                .containsExactly(tuple("刂", ((Ink) sheet().handwriting()).regionOf(1, 3)));
    }

    @Test
    void aLoopInAnImageTakesItsPixels() {
        files().image("glyph", Print.image("川", Layout.HORIZONTAL));
        openWithFiles(SampleKind.CHAR);
        List<Region> blobs = sheet().handwriting().marksOf(glyph().region());
        Region right = blobs.stream()
                .max(Comparator.comparingDouble(
                        blob -> sheet().handwriting().boundsOf(blob).x()))
                .orElseThrow();

        press(KeyCode.B);
        circle(new Box(110, 22, 20, 116));
        robot.write("dao");
        click(".palette .tile");

        assertThat(glyph().makeup().parts())
                .extracting(Part::name, Part::region)
                .containsExactly(tuple("刂", right));
        click(".remove-part");
        assertThat(glyph().makeup().parts()).isEmpty();
    }

    @Test
    void keysAlonePickAndNameAndEscGoesBackAStepAtATime() {
        files().ink("glyph", Print.ink("三", Layout.HORIZONTAL));
        openWithFiles(SampleKind.CHAR);
        press(KeyCode.PERIOD);
        press(KeyCode.SHIFT, KeyCode.PERIOD);
        press(KeyCode.B);
        assertThat(textOf("#part-search")).isEmpty();
        enter("zzz");
        assertThat(glyph().makeup().parts()).isEmpty();

        press(KeyCode.ESCAPE);
        press(KeyCode.B);
        enter("tu");
        assertThat(glyph().makeup().parts())
                .extracting(Part::name, Part::region)
                .containsExactly(tuple("土", ((Ink) sheet().handwriting()).regionOf(0, 2)));

        Node lens = robot.lookup(".lens").query();
        press(KeyCode.PERIOD);
        press(KeyCode.ESCAPE);
        assertThat(lens.isVisible()).isTrue();
        press(KeyCode.ESCAPE);
        assertThat(lens.isVisible()).isFalse();
    }

    private void show(String source) {
        press(KeyCode.CONTROL, KeyCode.F);
        enter(source);
        assertThat(stored().origin().source()).endsWith(source);
    }
}
