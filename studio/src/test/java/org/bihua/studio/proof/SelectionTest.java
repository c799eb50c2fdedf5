package org.bihua.studio.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bihua.projects.annotation.GlyphRef;
import org.junit.jupiter.api.Test;

class SelectionTest {
    @Test
    void itStaysWithItsGlyphsWhenOthersComeAndGo() {
        Selection carried =
                Selection.firstOf(tiles(1, 2, 3, 4)).only(1).through(3, false).carriedTo(tiles(9, 4, 1, 2));

        assertThat(carried.chosen()).containsExactlyElementsOf(tiles(4, 2));
        assertThat(carried.current()).contains(tile(4));
    }

    @Test
    void whenItsGlyphsGoItFallsToTheNextOrTheLast() {
        Selection second = Selection.firstOf(tiles(1, 2, 3, 4)).only(1);

        assertThat(second.carriedTo(tiles(1, 4, 5)).chosen()).containsExactly(tile(4));
        assertThat(second.carriedTo(tiles(0, 1)).chosen()).containsExactly(tile(1));
        assertThat(second.carriedTo(tiles()).all().onwards().current()).isEmpty();
    }

    @Test
    void anOrderKeepsThePlaceOfWhatLeavesAndReturns() {
        Order<Tile.Key> order = new Order<>();
        order.arrange(tiles(1, 2, 3), Tile::key);
        order.lead(List.of(tile(3).key()));

        assertThat(order.arrange(tiles(4, 2, 3), Tile::key)).isEqualTo(tiles(3, 2, 4));
        assertThat(order.arrange(tiles(4, 2, 1), Tile::key)).isEqualTo(tiles(1, 2, 4));
    }

    private static List<Tile> tiles(int... samples) {
        return IntStream.of(samples).mapToObj(SelectionTest::tile).toList();
    }

    private static Tile tile(int sample) {
        return new Tile(new GlyphRef(sample, 0, "大"), true, 1, Optional.empty(), Optional.empty());
    }
}
