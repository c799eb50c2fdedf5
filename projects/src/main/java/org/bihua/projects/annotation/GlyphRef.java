package org.bihua.projects.annotation;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bihua.engine.sample.Region;

/**
 * Names a glyph by its ink and its label, and not by its place. It outlasts edits elsewhere in the sample, and never
 * leads to a glyph that is no longer what was seen.
 *
 * @param ink a hash of the glyph's region, which never changes between versions
 */
public record GlyphRef(long sample, long ink, String label) {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    public static GlyphRef of(long sample, AnnotatedGlyph glyph) {
        return new GlyphRef(sample, hashOf(glyph.region()), glyph.label());
    }

    /** Groups references, so that each sample need be read only once, and in the order in which they are stored. */
    public static Map<Long, Set<GlyphRef>> bySample(Collection<GlyphRef> glyphs) {
        return glyphs.stream()
                .collect(Collectors.groupingBy(
                        GlyphRef::sample, TreeMap::new, Collectors.toCollection(LinkedHashSet::new)));
    }

    /** The glyph, unless its ink or its label has changed. */
    public Optional<PlacedGlyph> in(Sample now) {
        return PlacedGlyph.allIn(now)
                .filter(placed ->
                        placed.glyph().label().equals(label) && placed.ref().equals(this))
                .findFirst();
    }

    private static long hashOf(Region region) {
        long hash = 0;
        for (int run = 0; run < region.runCount(); run++) {
            hash = (hash ^ ((long) region.runStart(run) << Integer.SIZE | region.runEnd(run))) * GOLDEN_RATIO;
            hash ^= hash >>> Integer.SIZE;
        }
        return hash;
    }
}
