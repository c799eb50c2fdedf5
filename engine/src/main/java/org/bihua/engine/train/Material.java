package org.bihua.engine.train;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.bihua.engine.features.Features;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.segment.KnownLine;
import org.bihua.engine.synth.Pen;

/** What one pass over a corpus leaves to learn from: features, some whole lines, and single hanzi to compose. */
final class Material {
    /** A class learns little from more samples. */
    private static final int MOST_PER_CLASS = 320;

    /** Bounds the memory that training takes, at some 220 MB for each kind of features. */
    private static final int MOST_SAMPLES = 420_000;

    /** The geometry of a layout learns little from more lines, and each is kept in memory with its sample. */
    private static final int MOST_LINES = 1500;

    private static final long MOST_PIXELS = 400_000_000;

    private final Draw inkFeatures;
    private final Draw scanFeatures;

    /** Ink teaches the image model too, drawn with a pen. It is kept apart, so that it cannot crowd out the scans. */
    private final Draw drawnFeatures;

    private final List<LabelledSample> lines = new ArrayList<>();
    private final Map<List<Enum<?>>, Integer> lineCounts = new HashMap<>();
    private final InkAlbum album = new InkAlbum();
    private final Consumer<List<String>> texts;
    private final List<Medium> media;
    private final long seed;
    private long glyphs;
    private long pixels;

    private Material(int perClass, Settings settings, Consumer<List<String>> texts) {
        seed = settings.seed();
        media = settings.media();
        inkFeatures = new Draw(perClass, MOST_SAMPLES, seed);
        scanFeatures = new Draw(perClass, MOST_SAMPLES, seed);
        drawnFeatures = new Draw(perClass, MOST_SAMPLES, seed);
        this.texts = texts;
    }

    /**
     * Keeps as much of a corpus as is worth learning from.
     *
     * @param texts is given the labels of each whole line
     * @param progress is told how many glyphs have been read
     */
    static Material of(Corpus corpus, Settings settings, Consumer<List<String>> texts, DoubleConsumer progress) {
        return new Material(MOST_PER_CLASS, settings, texts).filledFrom(corpus, progress);
    }

    /** The same, but keeps all glyphs of a small corpus, however many share a label. */
    static Material ofAll(Corpus corpus, Settings settings, Consumer<List<String>> texts, DoubleConsumer progress) {
        return new Material(MOST_SAMPLES, settings, texts).filledFrom(corpus, progress);
    }

    private Material filledFrom(Corpus corpus, DoubleConsumer progress) {
        corpus.forEach(sample -> {
            sample.lines().forEach(line -> add(sample, line));
            progress.accept((double) glyphs);
        });
        return this;
    }

    SampleBank bank(Medium medium) {
        SampleBank bank = new SampleBank();
        (medium == Medium.INK ? List.of(inkFeatures) : List.of(scanFeatures, drawnFeatures))
                .forEach(draw -> draw.addTo(bank));
        return bank;
    }

    List<KnownLine> lines(Medium medium, Layout layout) {
        return lines.parallelStream()
                .filter(sample -> sample.handwriting().medium() == medium
                        && sample.lines().get(0).layout() == layout)
                .map(KnownLine::of)
                .toList();
    }

    long seed() {
        return seed;
    }

    List<InkAlbum.Page> writers() {
        return album.writers();
    }

    private void add(LabelledSample sample, LabelledLine line) {
        Handwriting handwriting = sample.handwriting();
        List<LabelledGlyph> usable = line.glyphs().stream()
                .filter(glyph -> !glyph.region().isEmpty() && !glyph.label().isEmpty())
                .toList();
        usable.forEach(glyph -> add(sample, glyph));
        if (line.complete() && usable.size() == line.glyphs().size() && usable.size() > 1) {
            texts.accept(usable.stream().map(LabelledGlyph::label).toList());
            if (media.contains(handwriting.medium()) && hasRoomFor(handwriting, line)) {
                lines.add(new LabelledSample(handwriting, List.of(line), sample.writer()));
            }
        }
    }

    private void add(LabelledSample sample, LabelledGlyph glyph) {
        glyphs++;
        Supplier<float[]> features = () -> Features.of(sample.handwriting(), glyph.region());
        if (sample.handwriting() instanceof Ink ink) {
            if (media.contains(Medium.INK)) {
                inkFeatures.offer(glyph.label(), features);
            }
            if (media.contains(Medium.IMAGE)) {
                drawnFeatures.offer(glyph.label(), () -> onPaper(ink.strokesOf(glyph.region())));
            }
            album.add(sample.writer(), glyph.label(), ink, glyph.region());
        } else if (media.contains(Medium.IMAGE)) {
            scanFeatures.offer(glyph.label(), features);
        }
    }

    /** The pen follows from the ink itself, so that an update can take out just what a round put in. */
    private float[] onPaper(List<Stroke> strokes) {
        return Pen.featuresOnPaper(strokes, 1, new SplittableRandom((seed << Integer.SIZE) + strokes.hashCode()));
    }

    private boolean hasRoomFor(Handwriting handwriting, LabelledLine line) {
        if (lineCounts.merge(List.of(handwriting.medium(), line.layout()), 1, Integer::sum) > MOST_LINES) {
            return false;
        }
        if (handwriting instanceof Scan scan
                && (lines.isEmpty()
                        || !lines.get(lines.size() - 1).handwriting().equals(scan))) {
            pixels += (long) scan.image().width() * scan.image().height();
        }
        return handwriting instanceof Ink || pixels <= MOST_PIXELS;
    }
}
