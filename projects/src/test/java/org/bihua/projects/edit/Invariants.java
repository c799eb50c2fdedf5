package org.bihua.projects.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Part;
import org.bihua.projects.annotation.Sample;

/** What holds of every sample after every edit. */
final class Invariants {
    private Invariants() {}

    static void check(Sample sample) {
        Region noise = sample.annotation().noise();
        assertThat(sample.lines()).isNotEmpty();
        assertDisjoint(sample.lines().stream().map(Line::region).toList());
        assertDisjoint(sample.annotation().glyphs().stream()
                .map(AnnotatedGlyph::region)
                .toList());
        for (Line line : sample.lines()) {
            for (AnnotatedGlyph glyph : line.glyphs()) {
                assertThat(glyph.label()).isNotEmpty();
                List<Region> parts =
                        glyph.makeup().parts().stream().map(Part::region).toList();
                assertDisjoint(parts);
                assertThat(Region.unionOf(parts).minus(glyph.region()))
                        .as("a part outside its glyph")
                        .isEqualTo(Region.EMPTY);
                assertThat(glyph.region()).isNotEqualTo(Region.EMPTY);
                assertThat(glyph.region().minus(line.region()))
                        .as("ink outside its line")
                        .isEqualTo(Region.EMPTY);
                assertThat(glyph.region().intersection(noise))
                        .as("noise in a glyph")
                        .isEqualTo(Region.EMPTY);
            }
        }
    }

    private static void assertDisjoint(List<Region> regions) {
        assertThat(Region.unionOf(regions).size())
                .as("no ink is shared")
                .isEqualTo(regions.stream().mapToInt(Region::size).sum());
    }
}
