package org.bihua.projects.reports;

import static j2html.TagCreator.tag;

import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import org.bihua.engine.sample.Box;

/** The few SVG elements that a report is drawn with. */
final class Svg {
    private Svg() {}

    static ContainerTag<?> canvas(double width, double height) {
        return tag("svg")
                .attr("viewBox", "0 0 " + number(width) + " " + number(height))
                .attr("width", number(width));
    }

    static DomContent rect(String style, Box box) {
        return tag("rect")
                .withClass(style)
                .attr("x", number(box.x()))
                .attr("y", number(box.y()))
                .attr("width", number(box.width()))
                .attr("height", number(box.height()));
    }

    static DomContent line(String style, double fromX, double fromY, double toX, double toY) {
        return path(style, "M" + number(fromX) + " " + number(fromY) + "L" + number(toX) + " " + number(toY));
    }

    static DomContent path(String style, String data) {
        return tag("path").withClass(style).attr("d", data);
    }

    static DomContent text(String style, double x, double y, String text) {
        return tag("text")
                .withClass(style)
                .attr("x", number(x))
                .attr("y", number(y))
                .withText(text);
    }

    /** To a tenth, in as few characters as that takes. */
    static String number(double value) {
        long tenths = Math.round(10 * value);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }
}
