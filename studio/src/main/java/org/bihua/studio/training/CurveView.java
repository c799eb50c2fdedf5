package org.bihua.studio.training;

import java.util.function.IntConsumer;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.reports.Curve;
import org.bihua.projects.reports.Wording;
import org.bihua.studio.ui.Widgets;

/** A learning curve with its intervals. A click on a point shows that model. */
final class CurveView extends Pane {
    private static final double LEFT = 42;
    private static final double TOP = 8;
    private static final double FOOT = 36;
    private static final double STOP_WIDTH = 60;
    private static final double LINE_HEIGHT = 16;
    private static final double RADIUS = 4;
    private static final double WIDTH_PER_HEIGHT = 2.75;
    /** Keeps the intervals of the two splits off each other. */
    private static final double APART = 4;

    private final int model;
    private final Wording words;
    private final IntConsumer showModel;
    private Curve curve;

    CurveView(Curve curve, int model, Wording words, IntConsumer showModel) {
        this.curve = curve;
        this.model = model;
        this.words = words;
        this.showModel = showModel;
        getStyleClass().add("curve");
        layoutBoundsProperty().subscribe((before, now) -> draw());
    }

    void show(Curve other) {
        curve = other;
        draw();
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return width / WIDTH_PER_HEIGHT;
    }

    private void draw() {
        getChildren().clear();
        for (int percent : curve.ticks()) {
            double y = Math.round(y(percent / 100.0)) + 0.5;
            add(new Line(LEFT, y, getWidth() - 1, y), "rule");
            write(percent + "%", 0, y - LINE_HEIGHT / 2, LEFT - 6, "tick");
        }
        for (Curve.Stop stop : curve.stops((int) ((getWidth() - LEFT) / STOP_WIDTH))) {
            double left = x(stop) - STOP_WIDTH / 2;
            double top = getHeight() - 2 * LINE_HEIGHT;
            write(stop.name(words), left, top, STOP_WIDTH, stop.model() == model ? "this-stop" : "stop");
            write(stop.size(words), left, top + LINE_HEIGHT, STOP_WIDTH, "stop");
        }
        for (Curve.Link link : curve.links()) {
            Curve.Point to = link.to();
            add(
                    new Line(
                            x(link.from(), to.split()),
                            y(link.before()),
                            x(to),
                            y(to.score().value())),
                    "series",
                    Parts.styleOf(to.split()));
        }
        curve.points().forEach(this::mark);
    }

    private void mark(Curve.Point point) {
        double x = x(point);
        String split = Parts.styleOf(point.split());
        add(new Line(x, y(point.score().low()), x, y(point.score().high())), "whisker", split);
        Circle dot = new Circle(x, y(point.score().value()), point.stop().model() == model ? RADIUS + 1.5 : RADIUS);
        dot.setOnMouseClicked(event -> showModel.accept(point.stop().model()));
        dot.setAccessibleText(point.describe(words));
        Tooltip.install(dot, Widgets.tip(dot.accessibleTextProperty()));
        add(dot, "point", split, Parts.styleOf(point.kind()));
    }

    private void write(String text, double x, double y, double width, String styleClass) {
        Label label = new Label(text);
        label.resizeRelocate(x, y, width, LINE_HEIGHT);
        add(label, styleClass);
    }

    private void add(Node node, String... styleClasses) {
        node.setManaged(false);
        getChildren().add(Widgets.styled(node, styleClasses));
        // This runs during layout, when the pulse has applied its styles already.
        node.applyCss();
    }

    private double x(Curve.Point point) {
        return x(point.stop(), point.split());
    }

    private double x(Curve.Stop stop, Split split) {
        double apart = curve.splits().size() == 1 ? 0 : APART;
        return x(stop) + (split == Split.TEST ? apart : -apart);
    }

    private double x(Curve.Stop stop) {
        return LEFT + (getWidth() - LEFT) * curve.x(stop);
    }

    private double y(double share) {
        return TOP + (getHeight() - TOP - FOOT) * curve.y(share);
    }
}
