package org.bihua.projects.formats.labels;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Numbers;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.input.Xml;
import org.bihua.projects.formats.spi.LabelFormat;
import org.bihua.projects.formats.spi.Note;
import org.bihua.projects.formats.spi.Subject;
import org.bihua.projects.formats.truth.Outline;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;

/** PAGE XML of any year: the lines of an image, with or without their glyphs. */
public final class PageXml implements LabelFormat {
    private static final Pattern INDEX = Pattern.compile("-?\\d{1,9}");

    @Override
    public String name() {
        return "PAGE XML";
    }

    @Override
    public boolean recognises(Head head) {
        return head.hasXmlRoot("PcGts");
    }

    @Override
    public List<String> placesBeside(InputFile sample) {
        return List.of(sample.stem() + ".xml", "page/" + sample.stem() + ".xml");
    }

    @Override
    public List<Note> read(InputFile file, Consumer<Refusal> problems) throws IOException {
        Xml root = Xml.read(file);
        Xml page = pageOf(root);
        InputFile image = ImageSearch.require(file, page.attribute("imageFilename"), frameOf(page), problems);
        // Parsed again when its turn comes, so that the pages of a whole book are never in memory together.
        return List.of(new Note(file, image, writerIn(root), subject -> truthOf(pageOf(Xml.read(file)), subject)));
    }

    private static String writerIn(Xml root) {
        return root.children("Metadata")
                .flatMap(metadata -> metadata.children("MetadataItem"))
                .filter(item -> item.attribute("name").equals("writer"))
                .map(item -> item.attribute("value"))
                .findFirst()
                .orElse("");
    }

    private static Xml pageOf(Xml root) throws IOException {
        return root.child("Page").orElseThrow(() -> root.problem("there is no <Page>"));
    }

    private static Frame frameOf(Xml page) throws Refusal {
        return new Frame(page.number("imageWidth", 0), page.number("imageHeight", 0), Frame.Units.PIXELS);
    }

    private static Truth truthOf(Xml page, Subject subject) throws IOException {
        List<Zone> lines = new ArrayList<>();
        for (Xml line : linesInReadingOrder(page)) {
            List<Zone> glyphs = new ArrayList<>();
            for (Xml glyph : glyphsOf(line)) {
                glyphs.add(new Zone(outlineOf(glyph), textOf(glyph)));
            }
            lines.add(new Zone(outlineOf(line), textOf(line), glyphs));
        }
        Truth placed = new Drawing(subject, frameOf(page)).ofLines(lines);
        return lines.isEmpty()
                ? Truths.ofText(
                        page.descendants("TextRegion").map(PageXml::textOf).collect(Collectors.joining("\n")))
                : placed;
    }

    /** Chinese is often marked with a word for each character. None, if only a part of the line is placed. */
    private static List<Xml> glyphsOf(Xml line) {
        List<Xml> glyphs = new ArrayList<>(line.children("Glyph").toList());
        for (Xml word : line.children("Word").toList()) {
            if (word.child("Glyph").isPresent()) {
                word.children("Glyph").forEach(glyphs::add);
            } else if (Truths.isOneCharacter(textOf(word))) {
                glyphs.add(word);
            } else if (!textOf(word).isEmpty()) {
                return List.of();
            }
        }
        return glyphs;
    }

    private static List<Xml> linesInReadingOrder(Xml page) {
        Map<String, Integer> order = new HashMap<>();
        page.children("ReadingOrder").flatMap(PageXml::regionIds).forEach(id -> order.putIfAbsent(id, order.size()));
        return page.descendants("TextRegion")
                .sorted(Comparator.comparingInt(region -> order.getOrDefault(region.attribute("id"), order.size())))
                .flatMap(region -> byIndex(region.children("TextLine")))
                .toList();
    }

    private static Stream<String> regionIds(Xml group) {
        return Stream.concat(
                Stream.of(group.attribute("regionRef")).filter(id -> !id.isEmpty()),
                byIndex(group.children().stream()).flatMap(PageXml::regionIds));
    }

    private static Stream<Xml> byIndex(Stream<Xml> elements) {
        return elements.sorted(Comparator.comparingInt(
                element -> INDEX.matcher(element.attribute("index")).matches()
                        ? Integer.parseInt(element.attribute("index"))
                        : Integer.MAX_VALUE));
    }

    /** The element's own text, else that of its words or glyphs. */
    private static String textOf(Xml element) {
        return byIndex(element.children("TextEquiv"))
                .flatMap(equivalent -> Stream.concat(equivalent.children("Unicode"), equivalent.children("PlainText")))
                .map(Xml::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseGet(() -> Stream.concat(element.children("Word"), element.children("Glyph"))
                        .map(PageXml::textOf)
                        .collect(Collectors.joining()));
    }

    private static Outline outlineOf(Xml element) throws IOException {
        Xml coords =
                element.child("Coords").orElseThrow(() -> element.problem("<" + element.name() + "> has no <Coords>"));
        // Before 2013 each corner was an element.
        String corners = coords.children("Point")
                .map(point -> point.attribute("x") + "," + point.attribute("y"))
                .collect(Collectors.joining(" "));
        return Zone.outlineOf(
                Numbers.parseAll(corners.isEmpty() ? coords.attribute("points") : corners, coords.line()),
                coords.line());
    }
}
