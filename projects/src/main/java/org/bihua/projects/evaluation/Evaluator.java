package org.bihua.projects.evaluation;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bihua.engine.Recognizer;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.decode.Constraints;
import org.bihua.engine.decode.Glyph;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.projects.formats.truth.Truth;

/** Reads labelled samples without their labels, and notes what became of each glyph. */
public final class Evaluator {
    /** Two glyphs of an image are the same segment if their boxes share this much of their union. */
    private static final double BOX_OVERLAP = 0.7;

    private final Recognizer recognizer;
    private final GroundTruth truth;
    private final Handwriting handwriting;

    private Evaluator(Recognizer recognizer, GroundTruth truth) {
        this.recognizer = recognizer.with(truth.language());
        this.truth = truth;
        this.handwriting = truth.handwriting();
    }

    /** Reads on all cores, and tells {@code progress} the share that is done from any of them. It may throw to cancel. */
    public static Evaluation evaluate(Recognizer recognizer, List<GroundTruth> samples, DoubleConsumer progress) {
        return evaluate(recognizer, samples, Evaluation.EMPTY, progress);
    }

    /** The same, but a line that this recognizer is {@code known} to have read is not read again, unless it was edited. */
    public static Evaluation evaluate(
            Recognizer recognizer, List<GroundTruth> samples, Evaluation known, DoubleConsumer progress) {
        Map<Key, LineOutcome> earlier = known.lines().stream()
                .collect(toMap(line -> new Key(line.sample(), line.fingerprint()), line -> line, (one, same) -> one));
        AtomicInteger begun = new AtomicInteger();
        return new Evaluation(samples.parallelStream()
                .flatMap(sample -> {
                    progress.accept((double) begun.getAndIncrement() / samples.size());
                    Evaluator evaluator = new Evaluator(recognizer, sample);
                    return sample.lines().stream()
                            .map(line -> Objects.requireNonNullElseGet(
                                    earlier.get(new Key(sample.sample(), sample.fingerprintOf(line))),
                                    () -> evaluator.outcomeOf(line)));
                })
                .toList());
    }

    private LineOutcome outcomeOf(Truth.Line line) {
        List<Glyph> read = recognizer
                .reader(handwriting, line.place())
                .read(Constraints.none())
                .glyphs();
        boolean single =
                line.place().layout() == Layout.CHARACTER && line.glyphs().size() <= 1;
        boolean placed = single || !line.glyphs().isEmpty();
        List<String> labels = single
                ? List.of(
                        line.glyphs().isEmpty()
                                ? line.text()
                                : line.glyphs().get(0).label())
                : placed ? line.glyphs().stream().map(LabelledGlyph::label).toList() : Labels.of(line.text());
        Alignment alignment =
                new Alignment(labels, read.stream().map(Glyph::label).toList());
        Spot spot = Spot.of(handwriting, line.place().region());
        List<GlyphOutcome> glyphs = IntStream.range(0, labels.size())
                .mapToObj(i -> {
                    if (single) {
                        return ofCharacter(labels.get(i), spot, read);
                    }
                    String partner = alignment
                            .partnerOf(i)
                            .map(read::get)
                            .map(Glyph::label)
                            .orElse("");
                    return placed
                            ? ofPlaced(line.glyphs().get(i), read, alignment.kept(i), partner)
                            : ofText(labels.get(i), alignment.kept(i), partner);
                })
                .toList();
        return new LineOutcome(
                truth.sample(),
                truth.fingerprintOf(line),
                truth.writer(),
                Task.of(handwriting.medium(), single ? Layout.CHARACTER : lineLayout(line)),
                spot,
                placed,
                glyphs,
                read.stream()
                        .map(glyph -> new LineOutcome.Found(glyph.label(), Spot.of(handwriting, glyph.region())))
                        .toList(),
                alignment.counts());
    }

    private static Layout lineLayout(Truth.Line line) {
        return line.place().layout() == Layout.OVERLAID ? Layout.OVERLAID : Layout.HORIZONTAL;
    }

    private static GlyphOutcome ofCharacter(String label, Spot spot, List<Glyph> read) {
        List<Candidate> candidates = read.isEmpty() ? List.of() : read.get(0).candidates();
        int rank = rankOf(label, candidates);
        String first = firstOf(candidates);
        return new GlyphOutcome(label, spot, first, rank, first, true, rank == 1 ? Fate.RIGHT : Fate.CLASSIFIER_ERROR);
    }

    private GlyphOutcome ofPlaced(LabelledGlyph glyph, List<Glyph> read, boolean kept, String partner) {
        List<Candidate> candidates = recognizer.classify(handwriting, glyph.region());
        Optional<String> sameInk = read.stream()
                .filter(sameSegmentAs(glyph.region()))
                .map(Glyph::label)
                .findFirst();
        boolean misread = sameInk.filter(label -> !same(label, glyph.label())).isPresent();
        return new GlyphOutcome(
                glyph.label(),
                Spot.of(handwriting, glyph.region()),
                firstOf(candidates),
                rankOf(glyph.label(), candidates),
                !kept && misread ? sameInk.get() : partner,
                sameInk.isPresent(),
                kept ? Fate.RIGHT : misread ? Fate.CLASSIFIER_ERROR : Fate.SEGMENTATION_ERROR);
    }

    private static GlyphOutcome ofText(String label, boolean kept, String partner) {
        return new GlyphOutcome(label, Spot.UNKNOWN, "", 0, partner, false, kept ? Fate.RIGHT : Fate.UNEXPLAINED_ERROR);
    }

    private Predicate<Glyph> sameSegmentAs(Region region) {
        if (handwriting instanceof Ink ink) {
            List<Integer> strokes = ink.strokeIndicesOf(region);
            return found -> found.region().intersects(region)
                    && ink.strokeIndicesOf(found.region()).equals(strokes);
        }
        Box box = handwriting.boundsOf(region);
        return found -> overlaps(box, handwriting.boundsOf(found.region()));
    }

    private static boolean overlaps(Box one, Box other) {
        double shared = Math.max(0, Math.min(one.right(), other.right()) - Math.max(one.x(), other.x()))
                * Math.max(0, Math.min(one.bottom(), other.bottom()) - Math.max(one.y(), other.y()));
        return shared >= BOX_OVERLAP * (one.width() * one.height() + other.width() * other.height() - shared);
    }

    private static int rankOf(String label, List<Candidate> candidates) {
        return IntStream.range(0, candidates.size())
                        .filter(i -> same(label, candidates.get(i).label()))
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    private static String firstOf(List<Candidate> candidates) {
        return candidates.isEmpty() ? "" : candidates.get(0).label();
    }

    private static boolean same(String label, String other) {
        return Labels.folded(label).equals(Labels.folded(other));
    }

    private record Key(long sample, long fingerprint) {}
}
