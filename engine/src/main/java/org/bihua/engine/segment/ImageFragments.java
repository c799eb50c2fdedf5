package org.bihua.engine.segment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.PixelRun;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;

/** Cuts the blobs of a line in an image into fragments that each belong to one glyph. */
final class ImageFragments {
    /** A blob narrower than this many glyph sizes is not worth cutting. */
    private static final double NARROW = 0.35;

    private static final Comparator<PixelRun> READING_ORDER =
            Comparator.comparingInt(PixelRun::y).thenComparingInt(PixelRun::left);

    private ImageFragments() {}

    /** The median length of a run, since most runs cross a stroke. */
    static double penWidth(Scan scan, Region region) {
        int[] lengths =
                scan.runsOf(region).stream().mapToInt(PixelRun::length).sorted().toArray();
        return lengths[lengths.length / 2];
    }

    static List<Region> of(Scan scan, Region blob, boolean vertical, double glyphSize, double penWidth) {
        Box box = scan.boundsOf(blob);
        if ((vertical ? box.height() : box.width()) < NARROW * glyphSize) {
            return List.of(blob);
        }
        UnaryOperator<List<PixelRun>> turn = vertical ? ImageFragments::transposed : UnaryOperator.identity();
        List<Block> strokes = RunTracker.strokesOf(turn.apply(scan.runsOf(blob)), penWidth).stream()
                .map(Block::of)
                .toList();
        return Block.merging(strokes, glyphSize).stream()
                .map(block -> regionOf(turn.apply(block.runs()), scan.image().width()))
                .toList();
    }

    private static List<PixelRun> transposed(List<PixelRun> runs) {
        SortedMap<Integer, BitSet> columns = new TreeMap<>();
        for (PixelRun run : runs) {
            for (int x = run.left(); x < run.right(); x++) {
                columns.computeIfAbsent(x, key -> new BitSet()).set(run.y());
            }
        }
        List<PixelRun> turned = new ArrayList<>();
        columns.forEach((x, column) -> {
            Region down = Region.of(column);
            for (int run = 0; run < down.runCount(); run++) {
                turned.add(new PixelRun(x, down.runStart(run), down.runEnd(run)));
            }
        });
        return turned;
    }

    private static Region regionOf(List<PixelRun> runs, int imageWidth) {
        Region.Builder region = new Region.Builder();
        runs.stream()
                .sorted(READING_ORDER)
                .forEach(run -> region.add(run.y() * imageWidth + run.left(), run.y() * imageWidth + run.right()));
        return region.build();
    }
}
