package org.bihua.projects.rounds;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.bihua.engine.Recognizer;
import org.bihua.engine.decode.Constraints;
import org.bihua.engine.decode.Glyph;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.rounds.Comparison.Measure;

/** Scores two models on the same samples. */
final class Judge {
    private final Recognizer before;
    private final Recognizer after;

    Judge(Recognizer before, Recognizer after) {
        this.before = before;
        this.after = after;
    }

    /** Compares on all cores, reporting the share that is done. */
    List<Comparison> compare(List<Lesson> lessons, DoubleConsumer progress) {
        Map<Measure, Comparison> totals = new ConcurrentHashMap<>();
        AtomicInteger done = new AtomicInteger();
        lessons.parallelStream().forEach(lesson -> {
            progress.accept((double) done.getAndIncrement() / lessons.size());
            for (LabelledLine line : lesson.sample().lines()) {
                compare(lesson, line).forEach(part -> totals.merge(part.measure(), part, Comparison::plus));
            }
        });
        return List.copyOf(new TreeMap<>(totals).values());
    }

    private List<Comparison> compare(Lesson lesson, LabelledLine line) {
        Handwriting handwriting = lesson.sample().handwriting();
        boolean ink = handwriting.medium() == Medium.INK;
        Comparison glyphs = new Comparison(
                ink ? Measure.INK_GLYPHS : Measure.IMAGE_GLYPHS,
                line.glyphs().size(),
                rightGlyphs(before, handwriting, line),
                rightGlyphs(after, handwriting, line));
        if (!line.complete() || line.layout() == Layout.CHARACTER) {
            return List.of(glyphs);
        }
        return List.of(
                glyphs,
                new Comparison(
                        ink ? Measure.INK_LINES : Measure.IMAGE_LINES,
                        line.glyphs().size(),
                        rightInLine(before.with(lesson.language()), handwriting, line),
                        rightInLine(after.with(lesson.language()), handwriting, line)));
    }

    private static int rightGlyphs(Recognizer recognizer, Handwriting handwriting, LabelledLine line) {
        return (int) line.glyphs().stream()
                .filter(glyph -> recognizer.classify(handwriting, glyph.region()).stream()
                        .limit(1)
                        .anyMatch(best -> best.label().equals(glyph.label())))
                .count();
    }

    private static int rightInLine(Recognizer recognizer, Handwriting handwriting, LabelledLine line) {
        Reading reading = recognizer.reader(handwriting, line.unlabelled()).read(Constraints.none());
        return inCommon(
                line.glyphs().stream().map(LabelledGlyph::label).toList(),
                reading.glyphs().stream().map(Glyph::label).toList());
    }

    /** The length of the longest common subsequence: the true characters that were neither lost nor replaced. */
    static int inCommon(List<String> truth, List<String> read) {
        int[] above = new int[read.size() + 1];
        for (String label : truth) {
            int[] row = new int[above.length];
            for (int i = 0; i < read.size(); i++) {
                row[i + 1] = label.equals(read.get(i)) ? above[i] + 1 : Math.max(above[i + 1], row[i]);
            }
            above = row;
        }
        return above[read.size()];
    }
}
