package org.bihua.projects.reports;

import static j2html.TagCreator.each;
import static j2html.TagCreator.tag;

import j2html.tags.DomContent;
import java.util.Locale;
import org.bihua.projects.datasets.Split;

/** A learning curve as inline SVG. */
record HtmlCurve(Curve curve, Wording words) {
    private static final double WIDTH = 640;
    private static final double HEIGHT = 220;
    private static final double LEFT = 44;
    private static final double TOP = 10;
    private static final double BOTTOM = HEIGHT - 40;
    private static final int ROOM_FOR_STOPS = 9;
    /** Keeps the intervals of the two splits off each other. */
    private static final double APART = 4;

    DomContent render() {
        return Svg.canvas(WIDTH, HEIGHT)
                .withClass("curve")
                .attr("role", "img")
                .attr("aria-label", words.get("curve"))
                .with(
                        each(curve.ticks(), this::tick),
                        each(curve.stops(ROOM_FOR_STOPS), this::stop),
                        each(curve.links(), this::line),
                        each(curve.points(), this::point));
    }

    private DomContent tick(int percent) {
        double y = y(percent / 100.0);
        return each(Svg.line("rule", LEFT, y, WIDTH, y), Svg.text("tick", LEFT - 6, y + 4, percent + "%"));
    }

    private DomContent stop(Curve.Stop stop) {
        return each(
                Svg.text("stop", x(stop), BOTTOM + 18, stop.name(words)),
                Svg.text("stop muted", x(stop), BOTTOM + 33, stop.size(words)));
    }

    private DomContent line(Curve.Link link) {
        Curve.Point to = link.to();
        return Svg.line(
                "series " + styleOf(to.split()),
                x(link.from(), to.split()),
                y(link.before()),
                x(to),
                y(to.score().value()));
    }

    private DomContent point(Curve.Point point) {
        return tag("g").withClass("point " + styleOf(point.split()) + " " + styleOf(point.kind()))
                .with(
                        tag("title").withText(point.describe(words)),
                        Svg.line(
                                "whisker",
                                x(point),
                                y(point.score().low()),
                                x(point),
                                y(point.score().high())),
                        tag("circle")
                                .attr("cx", Svg.number(x(point)))
                                .attr("cy", Svg.number(y(point.score().value())))
                                .attr("r", 4));
    }

    private double x(Curve.Point point) {
        return x(point.stop(), point.split());
    }

    private double x(Curve.Stop stop, Split split) {
        return x(stop) + (split == Split.TEST ? APART : -APART);
    }

    private double x(Curve.Stop stop) {
        return LEFT + (WIDTH - LEFT) * curve.x(stop);
    }

    private double y(double share) {
        return TOP + (BOTTOM - TOP) * curve.y(share);
    }

    static String styleOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
