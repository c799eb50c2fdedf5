package org.bihua.projects.formats.labels;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.formats.input.Limits;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.truth.Orientation;

/**
 * The coordinates in which a label file draws on its image.
 *
 * @param width what the file says of the image, or 0; and so the height
 */
record Frame(double width, double height, Units units) {
    static final Frame UNSTATED = new Frame(0, 0, Units.PIXELS);

    /** A tool that ignores EXIF draws on the stored image. Its outlines must then hold this much more ink. */
    private static final double CLEARLY_MORE = 1.05;

    /** How far the two scales of a page measured in lengths may differ. */
    private static final double SCALE_SLACK = 0.02;

    enum Units {
        PIXELS,
        /** With y counted from the bottom. */
        PIXELS_UPWARDS,
        /** Such as tenths of a millimetre. */
        LENGTHS
    }

    /** The zones in the pixels of the upright image. */
    List<Zone> place(List<Zone> zones, Scan scan, Orientation turn) throws Refusal {
        GreyImage image = scan.image();
        int storedWidth = turn.transpose() ? image.height() : image.width();
        int storedHeight = turn.transpose() ? image.width() : image.height();
        List<List<Zone>> ways = new ArrayList<>();
        if (fits(image.width(), image.height())) {
            ways.add(moved(zones, Orientation.UPRIGHT, image.width(), image.height()));
        }
        if (!turn.equals(Orientation.UPRIGHT) && fits(storedWidth, storedHeight)) {
            ways.add(moved(zones, turn, storedWidth, storedHeight));
        }
        if (ways.isEmpty()) {
            String stated = Math.round(width) + " by " + Math.round(height);
            String actual = image.width() + " by " + image.height();
            throw new Refusal(
                    Reason.OTHER_SIZE,
                    "it describes an image of " + stated + (units == Units.LENGTHS ? " units" : " pixels")
                            + ", but the image has " + actual,
                    stated,
                    actual);
        }
        for (List<Zone> way : ways) {
            requireWithinLimits(way, image);
        }
        boolean stored = ways.size() > 1 && inkIn(ways.get(1), scan) > CLEARLY_MORE * inkIn(ways.get(0), scan);
        return ways.get(stored ? 1 : 0);
    }

    boolean isStated() {
        return width > 0 && height > 0;
    }

    boolean fits(int imageWidth, int imageHeight) {
        if (units == Units.LENGTHS) {
            return Math.abs(width * imageHeight / (height * imageWidth) - 1) <= SCALE_SLACK;
        }
        return !isStated() || (Math.round(width) == imageWidth && Math.round(height) == imageHeight);
    }

    private List<Zone> moved(List<Zone> zones, Orientation turn, int imageWidth, int imageHeight) {
        AffineTransform transform = turn.transform(imageWidth, imageHeight);
        if (units == Units.PIXELS_UPWARDS) {
            transform.concatenate(new Orientation(false, true, false).transform(imageWidth, imageHeight));
        } else if (units == Units.LENGTHS) {
            transform.scale(imageWidth / width, imageHeight / height);
        }
        return zones.stream().map(zone -> zone.moved(transform)).toList();
    }

    private static void requireWithinLimits(List<Zone> zones, GreyImage image) throws Refusal {
        List<Box> boxes = withGlyphs(zones).map(Zone::box).toList();
        Limits.requireOutlines(boxes.size());
        Limits.requireCover(boxes.stream()
                .mapToDouble(
                        box -> Math.min(1, box.width() / image.width()) * Math.min(1, box.height() / image.height()))
                .sum());
    }

    private static int inkIn(List<Zone> zones, Scan scan) {
        BitSet ink = new BitSet();
        scan.writing().forEach(ink::set);
        return Region.unionOf(zones.stream()
                        .flatMap(zone -> zone.glyphs().isEmpty() ? Stream.of(zone) : zone.glyphs().stream())
                        .map(zone -> zone.outline().select(ink, scan.image()))
                        .toList())
                .size();
    }

    private static Stream<Zone> withGlyphs(List<Zone> zones) {
        return zones.stream().flatMap(zone -> Stream.concat(Stream.of(zone), zone.glyphs().stream()));
    }
}
