package org.bihua.engine.image;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Erases dust and grain, but keeps the crumbs of a faint stroke. */
final class Specks {
    /** Without a mark this long, in pixels, an image is blank. */
    static final int MIN_STROKE = 8;
    /** A speck is smaller than this share of the dot that the pen would make. */
    private static final double DOT_SHARE = 0.5;

    private static final int MIN_DOT_AREA = 3;
    /** In stroke widths. */
    private static final double NEAR = 2;
    /** With more specks than this far from the writing, those near it are dust too. */
    private static final int MAX_STRAYS = 4;

    private Specks() {}

    static void erase(BitSet ink, Page page) {
        int area = ink.cardinality();
        Map<Boolean, List<Blob>> byDepth = Blob.allOf(ink, page.width()).stream()
                .collect(Collectors.partitioningBy(
                        blob -> blob.isDarkerThan(page.levels().core(), page.image())));
        byDepth.getOrDefault(false, List.of()).forEach(blob -> blob.eraseFrom(ink));
        List<Blob> blobs = byDepth.getOrDefault(true, List.of());
        int minStroke = Math.min(MIN_STROKE, Math.max(page.width(), page.height()) / 4);
        List<Blob> strokes =
                blobs.stream().filter(blob -> blob.longerSide() >= minStroke).toList();
        // Grain that is dense enough clots into a few longer marks, but most of it stays loose.
        boolean grain = page.levels().isFaint()
                && 2 * strokes.stream().mapToInt(Blob::area).sum() < area;
        if (strokes.isEmpty() || grain) {
            ink.clear();
            return;
        }
        double pen = Blob.strokeWidth(strokes, ink, page.width());
        List<Blob> specks = blobs.stream()
                .filter(blob ->
                        blob.longerSide() < minStroke && blob.area() < Math.max(MIN_DOT_AREA, DOT_SHARE * pen * pen))
                .toList();
        specks.forEach(speck -> speck.eraseFrom(ink));
        List<Blob> crumbs = specks.stream()
                .filter(speck -> isNear(speck, ink, page, (int) Math.ceil(NEAR * pen)))
                .toList();
        if (specks.size() - crumbs.size() <= MAX_STRAYS) {
            crumbs.forEach(crumb -> Arrays.stream(crumb.pixels()).forEach(ink::set));
        }
    }

    private static boolean isNear(Blob speck, BitSet ink, Page page, int reach) {
        int left = Math.max(0, speck.left() - reach);
        int right = Math.min(page.width(), speck.right() + reach);
        return IntStream.range(Math.max(0, speck.top() - reach), speck.bottom() + reach)
                .anyMatch(y -> !ink.get(y * page.width() + left, y * page.width() + right)
                        .isEmpty());
    }
}
