package org.bihua.studio.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polyline;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.reference.Forms;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.studio.canvas.Viewport;
import org.bihua.studio.ui.Widgets;

/** A glyph as its elements, each with its number. */
final class ElementsView extends Pane {
    private static final double SIZE = 184;

    /** The size at which the shipped dictionary analyses a reference form, so that the numbers agree with its codes. */
    private static final double REFERENCE_SIZE = 100;

    private static final double BADGE_RADIUS = 7.5;
    private static final double MARGIN = 20;
    private static final int TINTS = 4;
    private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");

    private final List<Node> elements = new ArrayList<>();

    ElementsView(Analysis glyph) {
        getStyleClass().add("elements");
        setMinSize(SIZE, SIZE);
        setMaxSize(SIZE, SIZE);
        Viewport view =
                Viewport.fitting(glyph.box(), new Box(MARGIN, MARGIN, SIZE - 2 * MARGIN, SIZE - 2 * MARGIN), SIZE);
        List<List<Point2D>> lines = glyph.elements().stream()
                .map(element -> element.points().stream()
                        .map(point -> view.toScreen(point.x(), point.y()))
                        .toList())
                .toList();
        List<Point2D> spots = Badges.spotsFor(lines, BADGE_RADIUS);
        for (int i = 0; i < lines.size(); i++) {
            Polyline line = Widgets.styled(new Polyline(), "line");
            lines.get(i).forEach(point -> line.getPoints().addAll(point.getX(), point.getY()));
            Label badge = Widgets.styled(new Label(String.valueOf(i + 1)), "number");
            badge.setMinSize(2 * BADGE_RADIUS, 2 * BADGE_RADIUS);
            badge.relocate(spots.get(i).getX() - BADGE_RADIUS, spots.get(i).getY() - BADGE_RADIUS);
            elements.add(Widgets.styled(new Group(line, badge), "element", "tint-" + i % TINTS));
        }
        getChildren().setAll(elements);
    }

    /** The analysis of a character's standard form, if it has one. Slow on first use. */
    static Optional<Analysis> referenceOf(String character) {
        return Forms.shipped().of(character).stream()
                .findFirst()
                .map(form -> Ink.of(Curves.placed(form.strokes(), REFERENCE_SIZE, 0, 0)))
                .map(ink -> Analysis.of(ink, ink.writing()));
    }

    /** Marks the elements with some numbers, and hands over the number of one that is clicked. */
    void picking(ObservableValue<List<String>> picked, IntConsumer pick) {
        getStyleClass().add("picking");
        for (int i = 0; i < elements.size(); i++) {
            int number = i + 1;
            Node element = elements.get(i);
            element.setOnMouseClicked(event -> pick.accept(number));
            picked.subscribe(
                    numbers -> element.pseudoClassStateChanged(PICKED, numbers.contains(String.valueOf(number))));
        }
        // Nothing else holds the binding, and it would stop when it was collected.
        setUserData(picked);
    }
}
