package org.bihua.projects.formats.input;

import java.util.Locale;

/** How much input is taken. Each limit is well above real use; docs/formats.md lists them. */
public final class Limits {
    public static final int IMAGE_MEGABYTES = 1024;

    static final int TEXT_MEGABYTES = 64;
    static final int NESTING = 100;
    static final int XML_ELEMENTS = 1_000_000;
    static final int JSON_TOKENS = 5_000_000;

    /** An A3 scan at 600 dpi has 70 million. */
    private static final long PIXELS = 150_000_000;
    /** Finding the ink holds several copies of an image at once. */
    private static final int HEAP_BYTES_A_PIXEL = 6;

    private static final int PAGES = 10_000;
    private static final int POINTS = 1_000_000;
    private static final int STROKES = 50_000;
    private static final int OUTLINES = 50_000;
    private static final int COVER = 20;
    private static final int COORDINATE = Integer.MAX_VALUE;

    /** Up to this size anything may unpack, such as a blank page, which shrinks to a thousandth. */
    private static final long FREELY_UNPACKED = 1L << 30;

    private static final int UNPACKING_RATIO = 100;

    private Limits() {}

    public static void requireImageBytes(long size) throws Refusal {
        require(size >> 20, IMAGE_MEGABYTES, "MB");
    }

    public static void requirePages(int count) throws Refusal {
        require(count, PAGES, "pages");
    }

    public static void requirePixels(long width, long height) throws Refusal {
        String size = "the image has " + width + " by " + height + " pixels; the limit is ";
        double pixels = (double) width * height;
        if (pixels > PIXELS) {
            throw new Refusal(Reason.OVER_LIMIT, size + PIXELS / 1_000_000 + " million");
        }
        long fitting = Runtime.getRuntime().maxMemory() / HEAP_BYTES_A_PIXEL;
        if (pixels > fitting) {
            throw new Refusal(
                    Reason.NO_MEMORY, size + fitting / 1_000_000 + " million in the memory that Java was given");
        }
    }

    /** Of one sample. */
    public static void requirePoints(long count) throws Refusal {
        require(count, POINTS, "points in a sample");
    }

    /** Of one sample. */
    public static void requireStrokes(long count) throws Refusal {
        require(count, STROKES, "strokes in a sample");
    }

    public static void requireNesting(int depth) throws Refusal {
        require(depth, NESTING, "levels of nesting");
    }

    public static void requireOutlines(long count) throws Refusal {
        require(count, OUTLINES, "boxes on an image");
    }

    /** The boxes' areas, in images' worth. */
    public static void requireCover(double times) throws Refusal {
        require((long) times, COVER, "layers of boxes over the whole image");
    }

    public static void requireCoordinate(double value) throws Refusal {
        require((long) Math.abs(value), COORDINATE, "units in a coordinate");
    }

    static void requireUnpacked(long size, long packed) throws Refusal {
        if (size > FREELY_UNPACKED && size / UNPACKING_RATIO > packed) {
            throw new Refusal(
                    Reason.OVER_LIMIT,
                    "it would unpack to " + (size >> 20) + " MB; the limit is 1 GB, or " + UNPACKING_RATIO
                            + " times its packed size");
        }
    }

    static void require(long count, int limit, String what) throws Refusal {
        if (count > limit) {
            throw new Refusal(
                    Reason.OVER_LIMIT, String.format(Locale.ROOT, "it has more than the limit of %,d %s", limit, what));
        }
    }
}
