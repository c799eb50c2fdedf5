package org.bihua.projects.annotation;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A glyph, by its place in a sample as that stood when it was read. Both indices count from 0. */
public record PlacedGlyph(Sample sample, int line, int index) {
    /** The glyphs of a sample, in reading order. */
    public static Stream<PlacedGlyph> allIn(Sample sample) {
        return IntStream.range(0, sample.lines().size()).boxed().flatMap(line -> IntStream.range(
                        0, sample.lines().get(line).glyphs().size())
                .mapToObj(index -> new PlacedGlyph(sample, line, index)));
    }

    public AnnotatedGlyph glyph() {
        return sample.lines().get(line).glyphs().get(index);
    }

    public GlyphRef ref() {
        return GlyphRef.of(sample.id(), glyph());
    }
}
