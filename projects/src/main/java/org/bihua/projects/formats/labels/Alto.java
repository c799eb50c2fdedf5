package org.bihua.projects.formats.labels;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Numbers;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.input.TextFiles;
import org.bihua.projects.formats.input.Xml;
import org.bihua.projects.formats.spi.LabelFormat;
import org.bihua.projects.formats.spi.Note;
import org.bihua.projects.formats.spi.Subject;
import org.bihua.projects.formats.truth.Outline;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;

/** ALTO of any version: the lines of an image, with or without their glyphs. */
public final class Alto implements LabelFormat {
    /** The ID of the tag on a string that is one glyph whatever its length, such as a ligature. */
    public static final String GLYPH_TAG = "one-glyph";

    @Override
    public String name() {
        return "ALTO";
    }

    @Override
    public boolean recognises(Head head) {
        return head.hasXmlRoot("alto");
    }

    @Override
    public List<String> placesBeside(InputFile sample) {
        return List.of(sample.stem() + ".xml", sample.stem() + ".alto.xml", "alto/" + sample.stem() + ".xml");
    }

    /** Several pages are those of one TIFF. */
    @Override
    public List<Note> read(InputFile file, Consumer<Refusal> problems) throws IOException {
        Xml root = Xml.read(file);
        List<Xml> pages = root.descendants("Page").toList();
        if (pages.isEmpty()) {
            throw root.problem("there is no <Page>");
        }
        InputFile image = ImageSearch.require(file, described(root, "fileName"), frameOf(root, pages.get(0)), problems);
        return IntStream.range(0, pages.size())
                .mapToObj(page -> new Note(file, image, page, "", subject -> truthOf(Xml.read(file), page, subject)))
                .toList();
    }

    private static String described(Xml root, String element) {
        return root.children("Description")
                .flatMap(description -> description.descendants(element))
                .map(Xml::text)
                .findFirst()
                .orElse("");
    }

    private static Frame frameOf(Xml root, Xml page) throws Refusal {
        String unit = described(root, "MeasurementUnit");
        boolean pixels = unit.isEmpty() || unit.equalsIgnoreCase("pixel");
        Frame frame = new Frame(
                page.number("WIDTH", 0), page.number("HEIGHT", 0), pixels ? Frame.Units.PIXELS : Frame.Units.LENGTHS);
        if (!pixels && !frame.isStated()) {
            throw page.problem("the page is measured in " + unit + ", and so needs a WIDTH and a HEIGHT");
        }
        return frame;
    }

    private static Truth truthOf(Xml root, int index, Subject subject) throws IOException {
        Xml page = root.descendants("Page").skip(index).findFirst().orElseThrow(() -> root.problem("a page is gone"));
        List<Zone> lines = new ArrayList<>();
        for (Xml line : page.descendants("TextLine").toList()) {
            List<Zone> glyphs = new ArrayList<>();
            for (Xml glyph : glyphsOf(line)) {
                glyphs.add(new Zone(outlineOf(glyph), contentOf(glyph)));
            }
            String text = line.children().stream().map(Alto::contentOf).collect(Collectors.joining());
            lines.add(new Zone(outlineOf(line), text, glyphs));
        }
        return new Drawing(subject, frameOf(root, page)).ofLines(lines);
    }

    /** A string of one character is a glyph too. None, if only a part of the line is placed. */
    private static List<Xml> glyphsOf(Xml line) {
        List<Xml> glyphs = new ArrayList<>();
        for (Xml word : line.children().stream().filter(Alto::isWriting).toList()) {
            if (word.child("Glyph").isPresent()) {
                word.children("Glyph").forEach(glyphs::add);
            } else if (Truths.isOneCharacter(contentOf(word))
                    || word.attribute("TAGREFS").equals(GLYPH_TAG)) {
                glyphs.add(word);
            } else {
                return List.of();
            }
        }
        return glyphs.stream().allMatch(Alto::isPlaced) ? glyphs : List.of();
    }

    private static boolean isWriting(Xml element) {
        return !contentOf(element).isEmpty() || element.child("Glyph").isPresent();
    }

    private static String contentOf(Xml element) {
        return TextFiles.strip(element.attribute("CONTENT"));
    }

    private static boolean isPlaced(Xml element) {
        return polygonOf(element).isPresent() || !element.attribute("HEIGHT").isEmpty();
    }

    private static Optional<Xml> polygonOf(Xml element) {
        return element.child("Shape").flatMap(shape -> shape.child("Polygon"));
    }

    private static Outline outlineOf(Xml element) throws Refusal {
        Xml polygon = polygonOf(element).orElse(null);
        if (polygon != null) {
            String points = polygon.attribute("POINTS").replaceAll("[()]", " ");
            return Zone.outlineOf(Numbers.parseAll(points, polygon.line()), polygon.line());
        }
        double x = element.number("HPOS");
        double y = element.number("VPOS");
        return Outline.between(
                x, y, x + Math.max(0, element.number("WIDTH") - 1), y + Math.max(0, element.number("HEIGHT") - 1));
    }
}
