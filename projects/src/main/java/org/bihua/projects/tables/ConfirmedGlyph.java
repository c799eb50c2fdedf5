package org.bihua.projects.tables;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Sample;

/** A confirmed glyph, by its place in its sample; both indices count from 0. */
public record ConfirmedGlyph(Sample sample, int line, int index) {
    public AnnotatedGlyph glyph() {
        return sample.lines().get(line).glyphs().get(index);
    }

    public String label() {
        return glyph().label();
    }

    public Region region() {
        return glyph().region();
    }

    public Handwriting handwriting() {
        return sample.handwriting();
    }

    static Stream<ConfirmedGlyph> allIn(Sample sample) {
        return IntStream.range(0, sample.lines().size())
                .boxed()
                .flatMap(line -> IntStream.range(
                                0, sample.lines().get(line).glyphs().size())
                        .mapToObj(index -> new ConfirmedGlyph(sample, line, index)))
                .filter(each -> each.glyph().confirmed());
    }
}
