package org.bihua.projects.formats.truth;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bihua.engine.decode.CannotFitException;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.layout.LineFinder;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.sample.TextLine;
import org.bihua.projects.formats.input.TextFiles;

/** Builds {@link Truth}s in the one way that all formats share. */
public final class Truths {
    private static final Pattern ONE_CHARACTER = Pattern.compile("\\X");
    /** Glyphs are overlaid if each moves on from the last by less than this share of a glyph's size. */
    private static final double OVERLAID_ADVANCE = 0.25;

    /** In greys. An image with less is blank. */
    private static final int MIN_CONTRAST = 64;

    private Truths() {}

    public static boolean isOneCharacter(String text) {
        return ONE_CHARACTER.matcher(text).matches();
    }

    public static Truth ofText(String text) {
        List<String> lines = text.lines()
                .map(TextFiles::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        return lines.isEmpty() ? Truth.NONE : new Truth.Text(lines);
    }

    public static Truth ofCharacter(Handwriting handwriting, String label) {
        Region found = handwriting.writing();
        Region ink = found.isEmpty() && handwriting instanceof Scan scan ? unlikeTheCorner(scan.image()) : found;
        return ink.isEmpty()
                ? ofText(label)
                : new Truth.Lines(List.of(new Truth.Line(
                        new TextLine(ink, Layout.CHARACTER), label, List.of(new LabelledGlyph(ink, label)))));
    }

    /** A small, tight crop has too little paper to tell ink from noise, but its label vouches for a glyph. */
    private static Region unlikeTheCorner(GreyImage image) {
        int size = image.width() * image.height();
        IntUnaryOperator distance = pixel -> Math.abs(image.grey(pixel) - image.grey(0));
        int contrast = IntStream.range(0, size).map(distance).max().orElse(0);
        BitSet ink = new BitSet();
        IntStream.range(0, size)
                .filter(pixel -> 2 * distance.applyAsInt(pixel) > contrast)
                .forEach(ink::set);
        return contrast < MIN_CONTRAST ? Region.EMPTY : Region.of(ink);
    }

    /** A line of one glyph or more. */
    public static Truth.Line lineOf(Handwriting handwriting, List<LabelledGlyph> glyphs) {
        LabelledLine line = new LabelledLine(
                layoutOf(handwriting, glyphs.stream().map(LabelledGlyph::region).toList()), glyphs, true);
        return new Truth.Line(line.unlabelled(), line.text(), glyphs);
    }

    /** A line whose glyphs are not placed. */
    public static Truth.Line lineOf(Handwriting handwriting, Region ink, String text) {
        if (!ink.isEmpty() && isOneCharacter(text)) {
            return lineOf(handwriting, List.of(new LabelledGlyph(ink, text)));
        }
        Box box = handwriting.boundsOf(ink);
        return new Truth.Line(
                new TextLine(ink, box.height() > box.width() ? Layout.VERTICAL : Layout.HORIZONTAL), text, List.of());
    }

    /** A line of one glyph or more, whose labels are not known. */
    public static Truth.Line unreadLineOf(Handwriting handwriting, List<Region> glyphs) {
        return new Truth.Line(
                new TextLine(Region.unionOf(glyphs), layoutOf(handwriting, glyphs)), "", List.of(), glyphs);
    }

    /** The first of those that say most. */
    public static Truth best(List<Truth> truths) {
        return truths.stream().reduce(Truth.NONE, (best, next) -> worthOf(next) > worthOf(best) ? next : best);
    }

    /** Labelled glyphs count above text, and text above places alone. */
    private static long worthOf(Truth truth) {
        if (truth instanceof Truth.Lines placed) {
            boolean hasText =
                    placed.lines().stream().anyMatch(line -> !line.text().isEmpty());
            return hasText
                    ? 3
                            + placed.lines().stream()
                                    .mapToLong(line -> line.glyphs().size())
                                    .sum()
                    : 1;
        }
        if (truth instanceof Truth.Whole) {
            return Long.MAX_VALUE;
        }
        return truth instanceof Truth.Text ? 2 : 0;
    }

    /** Applies what is known of the sample's kind. The text of a single character needs no aligning. */
    public static Truth settled(Truth truth, Handwriting handwriting, SampleKind kind) {
        if (truth instanceof Truth.Text text && text.lines().size() == 1) {
            String label = text.lines().get(0);
            boolean single = kind == SampleKind.CHAR || isOneCharacter(label);
            return single ? ofCharacter(handwriting, label) : truth;
        }
        if (truth instanceof Truth.Lines known && handwriting instanceof Ink) {
            return new Truth.Lines(
                    known.lines().stream().map(line -> overruled(line, kind)).toList());
        }
        return truth;
    }

    /** With {@code AUTO}, the text knows better than the shape whether this is a character, a line or a page. */
    static List<Truth.Line> placed(List<String> texts, Handwriting handwriting, SampleKind kind) {
        List<TextLine> places =
                LineFinder.find(handwriting, kind == SampleKind.AUTO ? kindOf(texts, handwriting) : kind);
        if (places.size() == 1) {
            return List.of(new Truth.Line(places.get(0), String.join("", texts), List.of()));
        }
        if (places.size() != texts.size()) {
            throw new CannotFitException(
                    "the writing has " + places.size() + " lines, but its transcript has " + texts.size());
        }
        return IntStream.range(0, texts.size())
                .mapToObj(i -> new Truth.Line(places.get(i), texts.get(i), List.of()))
                .toList();
    }

    private static SampleKind kindOf(List<String> texts, Handwriting handwriting) {
        if (texts.size() > 1) {
            return SampleKind.PAGE;
        }
        if (isOneCharacter(texts.get(0))) {
            return SampleKind.CHAR;
        }
        List<TextLine> guess = LineFinder.find(handwriting, SampleKind.AUTO);
        if (guess.get(0).layout() != Layout.CHARACTER) {
            return SampleKind.AUTO;
        }
        return handwriting instanceof Ink ? SampleKind.OVERLAID : SampleKind.LINE;
    }

    private static Truth.Line overruled(Truth.Line line, SampleKind kind) {
        Layout found = line.place().layout();
        Layout layout =
                switch (kind) {
                    case OVERLAID -> found == Layout.CHARACTER ? found : Layout.OVERLAID;
                    case LINE, PAGE -> found == Layout.OVERLAID ? Layout.HORIZONTAL : found;
                    case CHAR, AUTO -> found;
                };
        return new Truth.Line(new TextLine(line.place().region(), layout), line.text(), line.glyphs());
    }

    private static Layout layoutOf(Handwriting handwriting, List<Region> glyphs) {
        if (glyphs.size() == 1) {
            return Layout.CHARACTER;
        }
        List<Box> boxes = glyphs.stream().map(handwriting::boundsOf).toList();
        Box first = boxes.get(0);
        Box last = boxes.get(boxes.size() - 1);
        double across = Math.abs(last.centreX() - first.centreX());
        double down = Math.abs(last.centreY() - first.centreY());
        double sizes = boxes.stream().mapToDouble(Box::longerSide).average().orElse(0) * (boxes.size() - 1);
        if (handwriting instanceof Ink && Math.max(across, down) < OVERLAID_ADVANCE * sizes) {
            return Layout.OVERLAID;
        }
        return down > across ? Layout.VERTICAL : Layout.HORIZONTAL;
    }
}
