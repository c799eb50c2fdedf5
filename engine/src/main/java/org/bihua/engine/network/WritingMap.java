package org.bihua.engine.network;

import java.util.BitSet;
import java.util.Optional;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.support.Internal;

/** Where on a page the network sees lines of writing. */
@Internal
public final class WritingMap {
    // In pixels of the sheet.
    private static final double HANZI = 24;
    private static final double SMALLEST_HANZI = 10;
    private static final double LONGEST_SIDE = 1280;
    private static final int MARGIN = 16;

    /** The network marks only the spine of a line, and a glyph's ink lies this far from it at most, in hanzi. */
    private static final double REACH = 0.75;

    private static final int LEAST_GREY = 77;

    private final Box page;
    private final double scale;
    private final int width;
    private final BitSet near = new BitSet();

    private WritingMap(Box page, double scale, GreyImage spines, int reach) {
        this.page = page;
        this.scale = scale;
        width = spines.width();
        for (int pixel = 0; pixel < width * spines.height(); pixel++) {
            if (spines.grey(pixel) >= LEAST_GREY) {
                markAround(pixel % width, pixel / width, reach);
            }
        }
    }

    /** Nothing, if the network has no detector or the writing is too small for its page. */
    public static Optional<WritingMap> of(Network network, Scan scan, double hanziSize) {
        Box page = scan.boundsOf(scan.writing());
        double scale = Math.min(HANZI / hanziSize, LONGEST_SIDE / page.longerSide());
        if (scale * hanziSize < SMALLEST_HANZI) {
            return Optional.empty();
        }
        Sheet sheet = new Sheet(scale * page.width() + 2 * MARGIN, scale * page.height() + 2 * MARGIN);
        sheet.copy(scan, scan.writing(), scale, page.x() - MARGIN / scale, x -> page.centreY());
        return network.findWriting(sheet.image())
                .map(spines -> new WritingMap(page, scale, spines, (int) (REACH * scale * hanziSize)));
    }

    /** Whether a place of the scan's ink is within a line. */
    public boolean covers(double x, double y) {
        int row = (int) (MARGIN + scale * (y - page.y()));
        int column = (int) (MARGIN + scale * (x - page.x()));
        return near.get(row * width + column);
    }

    private void markAround(int x, int y, int reach) {
        for (int row = Math.max(0, y - reach); row <= y + reach; row++) {
            near.set(row * width + Math.max(0, x - reach), row * width + Math.min(width, x + reach + 1));
        }
    }
}
