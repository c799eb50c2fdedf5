package org.bihua.engine.sample;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bihua.engine.image.Foreground;
import org.bihua.engine.image.GreyImage;
import org.jspecify.annotations.Nullable;

/** A scan or photo of handwriting. Its units are the pixels, numbered {@code y * width + x}. */
public final class Scan implements Handwriting {
    private final GreyImage image;

    /** Found on first use: stored glyphs bring their own regions and never need it. */
    private volatile @Nullable Region writing;

    private Scan(GreyImage image) {
        this.image = image;
    }

    public static Scan of(GreyImage image) {
        return new Scan(image);
    }

    public GreyImage image() {
        return image;
    }

    /** A region's pixels row by row, from the top left. */
    public List<PixelRun> runsOf(Region region) {
        int width = image.width();
        List<PixelRun> runs = new ArrayList<>(region.runCount());
        for (int run = 0; run < region.runCount(); run++) {
            for (int from = region.runStart(run); from < region.runEnd(run); ) {
                int y = from / width;
                int to = Math.min(region.runEnd(run), (y + 1) * width);
                runs.add(new PixelRun(y, from - y * width, to - y * width));
                from = to;
            }
        }
        return runs;
    }

    @Override
    public Medium medium() {
        return Medium.IMAGE;
    }

    @Override
    public Box extent() {
        return new Box(0, 0, image.width(), image.height());
    }

    @Override
    public Region writing() {
        Region found = writing;
        if (found == null) {
            found = Region.of(Foreground.of(image));
            writing = found;
        }
        return found;
    }

    @Override
    public double x(int unit) {
        return unit % image.width() + 0.5;
    }

    @Override
    public double y(int unit) {
        int row = unit / image.width();
        return row + 0.5;
    }

    @Override
    public Box boundsOf(Region region) {
        if (region.isEmpty()) {
            return Box.EMPTY;
        }
        List<PixelRun> runs = runsOf(region);
        int left = image.width();
        int right = 0;
        for (PixelRun run : runs) {
            left = Math.min(left, run.left());
            right = Math.max(right, run.right());
        }
        return Box.between(
                left, runs.get(0).y(), right, runs.get(runs.size() - 1).y() + 1);
    }

    @Override
    public List<Region> marksOf(Region region) {
        List<PixelRun> runs = runsOf(region);
        int[] parents = IntStream.range(0, runs.size()).toArray();
        int above = 0;
        for (int i = 0; i < runs.size(); i++) {
            PixelRun run = runs.get(i);
            while (liesBefore(runs.get(above), run)) {
                above++;
            }
            for (int j = above; runs.get(j).y() < run.y() && runs.get(j).touches(run); j++) {
                parents[root(parents, i)] = root(parents, j);
            }
        }
        Map<Integer, Region.Builder> blobs = new LinkedHashMap<>();
        for (int i = 0; i < runs.size(); i++) {
            int row = runs.get(i).y() * image.width();
            blobs.computeIfAbsent(root(parents, i), blob -> new Region.Builder())
                    .add(row + runs.get(i).left(), row + runs.get(i).right());
        }
        return blobs.values().stream().map(Region.Builder::build).toList();
    }

    /** Whether an earlier run is too high or too far left to touch this run or any later one. */
    private static boolean liesBefore(PixelRun earlier, PixelRun run) {
        return earlier.y() < run.y() - 1 || (earlier.y() < run.y() && earlier.right() < run.left());
    }

    private static int root(int[] parents, int run) {
        int root = run;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
