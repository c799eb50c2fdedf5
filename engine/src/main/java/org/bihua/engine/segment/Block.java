package org.bihua.engine.segment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.sample.PixelRun;

/** Pixel runs in a line's frame that are merged as one, and the columns that they cover. */
record Block(List<PixelRun> runs, int left, int right) {
    /** The shares of overlap above which blocks are merged, pass by pass (Fu, Ding and Jiang, 2008). */
    private static final double[] PASSES = {0.95, 0.7, 0.5, 0.3};

    /** No merge makes a block wider than this many glyph sizes, as it might then hold parts of two glyphs. */
    private static final double WIDEST_MERGE = 0.7;

    /** A block wider than this many glyph sizes is cut where it is thinnest. */
    private static final double WIDEST = 0.9;

    static Block of(List<PixelRun> runs) {
        int left = Integer.MAX_VALUE;
        int right = 0;
        for (PixelRun run : runs) {
            left = Math.min(left, run.left());
            right = Math.max(right, run.right());
        }
        return new Block(runs, left, right);
    }

    /** Merges the strokes of one blob in four passes from left to right. */
    static List<Block> merging(List<Block> strokes, double glyphSize) {
        List<Block> blocks = strokes.stream()
                .sorted(Comparator.comparingInt(block -> block.left + block.right))
                .toList();
        for (double threshold : PASSES) {
            List<Block> merged = new ArrayList<>();
            for (Block block : blocks) {
                Block grown = block;
                while (!merged.isEmpty() && merged.get(merged.size() - 1).takes(grown, threshold, glyphSize)) {
                    grown = merged.remove(merged.size() - 1).plus(grown);
                }
                merged.add(grown);
            }
            blocks = merged;
        }
        return blocks.stream().flatMap(block -> block.narrowed(glyphSize)).toList();
    }

    private int width() {
        return right - left;
    }

    private boolean takes(Block next, double threshold, double glyphSize) {
        int overlap = Math.min(right, next.right) - Math.max(left, next.left);
        int joint = width() + next.width() - overlap;
        return overlap > threshold * Math.min(width(), next.width())
                && joint <= Math.max(WIDEST_MERGE * glyphSize, Math.max(width(), next.width()));
    }

    private Block plus(Block other) {
        List<PixelRun> all = new ArrayList<>(runs);
        all.addAll(other.runs);
        return new Block(all, Math.min(left, other.left), Math.max(right, other.right));
    }

    /** Two glyphs that share a straight stroke stay one block however the strokes are merged. */
    private Stream<Block> narrowed(double glyphSize) {
        if (width() <= Math.max(WIDEST * glyphSize, 4)) {
            return Stream.of(this);
        }
        int[] ink = new int[width()];
        runs.forEach(run -> IntStream.range(run.left(), run.right()).forEach(x -> ink[x - left]++));
        int cut = left
                + IntStream.range(width() / 4, width() - width() / 4)
                        .boxed()
                        .min(Comparator.comparingDouble(x -> ink[x] * (1 + Math.abs((double) x / width() - 0.5))))
                        .orElseThrow();
        return Stream.of(between(left, cut), between(cut, right)).flatMap(half -> half.narrowed(glyphSize));
    }

    private Block between(int from, int to) {
        return of(runs.stream()
                .filter(run -> run.left() < to && run.right() > from)
                .map(run -> new PixelRun(run.y(), Math.max(from, run.left()), Math.min(to, run.right())))
                .toList());
    }
}
