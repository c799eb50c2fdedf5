package org.bihua.projects.formats.labels;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.sample.TextLine;
import org.bihua.projects.formats.input.Xml;
import org.bihua.projects.formats.truth.InkShares;
import org.bihua.projects.formats.truth.Outline;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;

/** Gives the lines and glyphs of a PAGE file their ink. */
final class PageLines {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,9}(\\.\\d+)?");

    private final Xml page;
    private final Scan scan;

    PageLines(Xml page, Scan scan) {
        this.page = page;
        this.scan = scan;
    }

    Truth truth() throws IOException {
        requireSameSize();
        List<Xml> lines = linesInReadingOrder();
        Map<Xml, Region> glyphInk =
                inkOf(lines.stream().flatMap(line -> line.descendants("Glyph")).toList(), scan.writing());
        Map<Xml, Region> otherInk = inkOf(lines, scan.writing().minus(Region.unionOf(List.copyOf(glyphInk.values()))));
        List<Truth.Line> found = new ArrayList<>();
        for (Xml line : lines) {
            List<LabelledGlyph> glyphs = line.descendants("Glyph")
                    .map(glyph -> new LabelledGlyph(glyphInk.getOrDefault(glyph, Region.EMPTY), textOf(glyph)))
                    .toList();
            Region ink = Region.unionOf(
                            glyphs.stream().map(LabelledGlyph::region).toList())
                    .union(otherInk.getOrDefault(line, Region.EMPTY));
            if (!glyphs.isEmpty()
                    && glyphs.stream()
                            .noneMatch(glyph ->
                                    glyph.region().isEmpty() || glyph.label().isEmpty())) {
                Truth.Line placed = Truths.lineOf(scan, glyphs);
                found.add(new Truth.Line(new TextLine(ink, placed.place().layout()), placed.text(), glyphs));
            } else if (!ink.isEmpty() || !textOf(line).isEmpty()) {
                found.add(Truths.lineOf(scan, ink, textOf(line)));
            }
        }
        return found.isEmpty()
                ? Truths.ofText(
                        page.descendants("TextRegion").map(PageLines::textOf).collect(Collectors.joining("\n")))
                : new Truth.Lines(found);
    }

    private void requireSameSize() throws IOException {
        String stated = page.attribute("imageWidth") + " by " + page.attribute("imageHeight");
        String actual = scan.image().width() + " by " + scan.image().height();
        if (stated.matches("[1-9]\\d* by [1-9]\\d*") && !stated.equals(actual)) {
            throw page.problem("it describes an image of " + stated + " pixels, but the image has " + actual);
        }
    }

    private List<Xml> linesInReadingOrder() {
        List<String> order =
                page.children("ReadingOrder").flatMap(PageLines::regionIds).toList();
        return page.descendants("TextRegion")
                .sorted(Comparator.comparingInt(
                        region -> Math.floorMod(order.indexOf(region.attribute("id")), order.size() + 1)))
                .flatMap(region -> byIndex(region.children("TextLine")))
                .toList();
    }

    private static Stream<String> regionIds(Xml group) {
        return Stream.concat(
                Stream.of(group.attribute("regionRef")).filter(id -> !id.isEmpty()),
                byIndex(group.children().stream()).flatMap(PageLines::regionIds));
    }

    private static Stream<Xml> byIndex(Stream<Xml> elements) {
        return elements.sorted(Comparator.comparingDouble(
                element -> NUMBER.matcher(element.attribute("index")).matches()
                        ? Double.parseDouble(element.attribute("index"))
                        : Double.MAX_VALUE));
    }

    /** The element's own text, else that of its words or glyphs. */
    private static String textOf(Xml element) {
        return byIndex(element.children("TextEquiv"))
                .flatMap(equivalent -> equivalent.children("Unicode"))
                .map(Xml::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseGet(() -> Stream.concat(element.children("Word"), element.children("Glyph"))
                        .map(PageLines::textOf)
                        .collect(Collectors.joining()));
    }

    private Map<Xml, Region> inkOf(List<Xml> elements, Region available) throws IOException {
        List<Outline> outlines = new ArrayList<>();
        for (Xml element : elements) {
            outlines.add(outlineOf(element));
        }
        List<Region> shares = InkShares.of(scan, available, outlines);
        return IntStream.range(0, elements.size()).boxed().collect(Collectors.toMap(elements::get, shares::get));
    }

    private static Outline outlineOf(Xml element) throws IOException {
        Xml coords =
                element.child("Coords").orElseThrow(() -> element.problem("<" + element.name() + "> has no <Coords>"));
        // Before 2013 each corner was an element.
        String corners = coords.children("Point")
                .map(point -> point.attribute("x") + "," + point.attribute("y"))
                .collect(Collectors.joining(" "));
        String[] numbers = (corners.isEmpty() ? coords.attribute("points") : corners).split("[\\s,]+", -1);
        if (numbers.length % 2 != 0 || !Arrays.stream(numbers).allMatch(NUMBER.asMatchPredicate())) {
            throw coords.problem("the points are not pairs of x and y");
        }
        return Outline.through(
                Arrays.stream(numbers).mapToDouble(Double::parseDouble).toArray());
    }
}
