package org.bihua.engine.train;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.bihua.engine.features.Features;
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
    private static final int BATCH = 1024;

    /** The geometry of a layout learns little from more lines, and each is kept in memory with its sample. */
    private static final int MOST_LINES = 1500;

    private static final long MOST_PIXELS = 400_000_000;

    private final Map<Medium, SampleBank> banks = new EnumMap<>(Medium.class);
    private final List<LabelledSample> lines = new ArrayList<>();
    private final Map<List<Enum<?>>, Integer> lineCounts = new HashMap<>();
    private final InkAlbum album = new InkAlbum();
    private final List<Item> batch = new ArrayList<>();
    private long glyphs;
    private long pixels;

    private Material() {}

    /** The progress is told how many glyphs have been read. */
    static Material of(Corpus corpus, DoubleConsumer progress) {
        Material material = new Material();
        corpus.forEach(sample -> {
            sample.lines().forEach(line -> material.add(sample, line));
            if (material.batch.size() >= BATCH) {
                material.extractFeatures();
            }
            progress.accept((double) material.glyphs);
        });
        material.extractFeatures();
        return material;
    }

    SampleBank bank(Medium medium) {
        return banks.computeIfAbsent(medium, key -> new SampleBank());
    }

    List<KnownLine> lines(Medium medium, Layout layout) {
        return lines.parallelStream()
                .filter(sample -> sample.handwriting().medium() == medium
                        && sample.lines().get(0).layout() == layout)
                .map(KnownLine::of)
                .toList();
    }

    List<InkAlbum.Page> writers() {
        return album.writers();
    }

    private void add(LabelledSample sample, LabelledLine line) {
        Handwriting handwriting = sample.handwriting();
        List<LabelledGlyph> usable = line.glyphs().stream()
                .filter(glyph -> !glyph.region().isEmpty() && !glyph.label().isEmpty())
                .toList();
        for (LabelledGlyph glyph : usable) {
            batch.add(new Item(handwriting, glyph, glyphs++));
            if (handwriting instanceof Ink ink) {
                album.add(sample.writer(), glyph.label(), ink, glyph.region());
            }
        }
        if (line.complete()
                && usable.size() == line.glyphs().size()
                && usable.size() > 1
                && hasRoomFor(handwriting, line)) {
            lines.add(new LabelledSample(handwriting, List.of(line), sample.writer()));
        }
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

    /** In parallel, but banked in order, so that the same corpus always gives the same model. */
    private void extractFeatures() {
        List<Map<Medium, byte[]>> features =
                batch.parallelStream().map(Item::features).toList();
        for (int i = 0; i < batch.size(); i++) {
            String label = batch.get(i).glyph.label();
            features.get(i).forEach((medium, packed) -> bank(medium).add(label, packed));
        }
        batch.clear();
    }

    private record Item(Handwriting handwriting, LabelledGlyph glyph, long seed) {
        /** Ink teaches the image model too, drawn with a pen. */
        Map<Medium, byte[]> features() {
            byte[] own = SampleBank.packed(Features.of(handwriting, glyph.region()));
            if (!(handwriting instanceof Ink ink)) {
                return Map.of(Medium.IMAGE, own);
            }
            float[] drawn = Pen.featuresOnPaper(ink.strokesOf(glyph.region()), 1, new SplittableRandom(seed));
            return Map.of(Medium.INK, own, Medium.IMAGE, SampleBank.packed(drawn));
        }
    }
}
