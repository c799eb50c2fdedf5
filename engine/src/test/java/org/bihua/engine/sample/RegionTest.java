package org.bihua.engine.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RegionTest {
    @Property(tries = 300, seed = "1")
    void behavesAsASetOfUnits(@ForAll long first, @ForAll long second) {
        Region a = regionOf(first);
        Region b = regionOf(second);

        assertThat(a.union(b)).isEqualTo(regionOf(first | second));
        assertThat(a.intersection(b)).isEqualTo(regionOf(first & second));
        assertThat(a.minus(b)).isEqualTo(regionOf(first & ~second));
        assertThat(a.intersects(b)).isEqualTo((first & second) != 0);
        assertThat(a.size()).isEqualTo(Long.bitCount(first));
        assertThat(Region.range(0, Long.SIZE).filter(a::contains)).isEqualTo(a);
    }

    private static Region regionOf(long bits) {
        return Region.of(BitSet.valueOf(new long[] {bits}));
    }
}
