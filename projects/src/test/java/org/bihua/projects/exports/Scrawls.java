package org.bihua.projects.exports;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;

/** Makes confirmed samples of random scrawls on a grid, in which no two glyphs touch. */
public final class Scrawls {
    public static final Provenance FILE = new Provenance.Import("labels.xml");

    /** Labels that some file system, markup or spreadsheet has a meaning for. All are in GBK. */
    static final List<String> AWKWARD =
            List.of("/", "\\", "?", "a", "A", ".", "\"", "<", "&", "=", "#", "7", "。", "北", "镕");

    private static final int CELL = 100;
    private static final int SIDE = 64;
    private static final int STROKES = 3;

    private final Random random;

    public Scrawls(long seed) {
        random = new Random(seed);
    }

    /** One line of ink for each text, with a glyph for each code point. */
    public Sample ink(String writer, String... texts) {
        List<List<String>> labels = Stream.of(texts)
                .map(text -> text.codePoints().mapToObj(Character::toString).toList())
                .toList();
        return ink(writer, labels, Layout.HORIZONTAL);
    }

    public Sample image(String writer, String... texts) {
        return drawn(ink(writer, texts));
    }

    /** One glyph, or up to three rows or columns of them. */
    Sample any(Medium medium, List<String> alphabet) {
        boolean single = random.nextInt(3) == 0;
        List<List<String>> labels = Stream.generate(() -> Stream.generate(() -> oneOf(alphabet))
                        .limit(single ? 1 : 2 + random.nextInt(3))
                        .toList())
                .limit(single ? 1 : 1 + random.nextInt(3))
                .toList();
        Sample ink = ink(
                oneOf(List.of("001", "1002", "王五", "")), labels, oneOf(List.of(Layout.HORIZONTAL, Layout.VERTICAL)));
        return medium == Medium.INK ? ink : drawn(ink);
    }

    Sample ink(String writer, List<List<String>> labels, Layout layout) {
        List<Stroke> strokes = new ArrayList<>();
        for (int line = 0; line < labels.size(); line++) {
            for (int i = 0; i < STROKES * labels.get(line).size(); i++) {
                int along = layout == Layout.OVERLAID ? 0 : i / STROKES * CELL;
                strokes.add(
                        layout == Layout.VERTICAL ? stroke(-line * CELL - CELL, along) : stroke(along, line * CELL));
            }
        }
        Ink ink = Ink.of(strokes);
        List<Line> lines = new ArrayList<>();
        int next = 0;
        for (List<String> line : labels) {
            List<AnnotatedGlyph> glyphs = new ArrayList<>();
            for (String label : line) {
                glyphs.add(confirmed(ink.regionOf(next, next + STROKES), label));
                next += STROKES;
            }
            lines.add(lineOf(glyphs, line.size() == 1 ? Layout.CHARACTER : layout));
        }
        Origin origin = new Origin("scrawls/sheet.inkml", random.nextInt(100), writer, false);
        return new Sample(0, origin, ink, new Annotation(lines, Region.EMPTY, Language.GENERAL));
    }

    static AnnotatedGlyph confirmed(Region ink, String label) {
        return AnnotatedGlyph.given(ink, label, FILE).withConfirmation(FILE);
    }

    static Line lineOf(List<AnnotatedGlyph> glyphs, Layout layout) {
        return new Line(
                Region.unionOf(glyphs.stream().map(AnnotatedGlyph::region).toList()), layout, glyphs, null);
    }

    /** Each glyph gets the ink that an import would find in its cell. */
    private static Sample drawn(Sample sample) {
        Ink ink = (Ink) sample.handwriting();
        Drawing drawing = new Drawing(ink, SIDE);
        Scan scan = drawing.scan();
        List<Line> lines = new ArrayList<>();
        for (Line line : sample.lines()) {
            List<AnnotatedGlyph> glyphs = new ArrayList<>();
            for (AnnotatedGlyph glyph : line.glyphs()) {
                Rectangle cell = Picture.frame(scan, drawing.pixelsOf(glyph.region()), 4);
                glyphs.add(confirmed(scan.select(scan.writing(), cell::contains), glyph.label()));
            }
            lines.add(lineOf(glyphs, line.layout()));
        }
        return new Sample(0, sample.origin(), scan, sample.annotation().withLines(lines));
    }

    /** From the top of its cell to the bottom, by way of the left and the right. */
    private Stroke stroke(int left, int top) {
        return Stroke.of(
                left + random.nextInt(SIDE),
                top,
                left,
                top + random.nextInt(SIDE),
                left + SIDE,
                top + random.nextInt(SIDE),
                left + random.nextInt(SIDE),
                top + SIDE);
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
