package org.bihua.studio.shell;

import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.bihua.engine.sample.Box;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.proposals.Dissector;
import org.bihua.studio.canvas.Cutout;

/** The window with the lens open on a glyph. */
abstract class LensFixture extends WindowFixture {
    /** The room that the lens leaves around a glyph. */
    private static final int MARGIN = 42;

    AnnotatedGlyph glyph() {
        return stored().annotation().glyphs().get(0);
    }

    Analysis analysis() {
        return Dissector.analysis(sheet().handwriting(), glyph());
    }

    /** The code as its symbols are shown, in their groups. */
    String code() {
        return onFx(() -> robot.lookup(".code .own").queryAllAs(HBox.class).stream()
                .map(group -> group.getChildren().stream()
                        .map(symbol -> ((Label) symbol).getText())
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" ")));
    }

    /** Where a point of the first glyph is in the lens, on the screen. */
    Point2D inLens(double x, double y) {
        Box square = new Cutout(sheet(), figure(0)).square();
        Node lens = robot.lookup("#lens").query();
        Bounds bounds = onFx(lens::getLayoutBounds);
        double scale = (Math.min(bounds.getWidth(), bounds.getHeight()) - 2 * MARGIN) / square.width();
        return centreOf(lens).add((x - square.centreX()) * scale, (y - square.centreY()) * scale);
    }

    void circle(Box box) {
        drag(List.of(
                inLens(box.x(), box.y()),
                inLens(box.right(), box.y()),
                inLens(box.right(), box.bottom()),
                inLens(box.x(), box.bottom())));
    }

    void typeCode(String code) {
        press(KeyCode.CONTROL, KeyCode.K);
        robot.interact(() -> ((TextInputControl) stage.getScene().getFocusOwner()).replaceSelection(code));
        press(KeyCode.ENTER);
    }
}
