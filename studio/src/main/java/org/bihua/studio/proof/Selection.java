package org.bihua.studio.proof;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tiles of a grid and which of them are selected. It never changes: each move gives a new one. */
final class Selection {
    static final Selection EMPTY = firstOf(List.of());

    private final List<Tile> tiles;
    private final BitSet selected;
    private final int cursor;

    /** Where a run that Shift selects begins. */
    private final int anchor;

    private Selection(List<Tile> tiles, BitSet selected, int cursor, int anchor) {
        this.tiles = tiles;
        this.selected = selected;
        this.cursor = cursor;
        this.anchor = anchor;
    }

    static Selection firstOf(List<Tile> tiles) {
        return new Selection(tiles, new BitSet(), 0, 0).only(0);
    }

    List<Tile> tiles() {
        return tiles;
    }

    int cursor() {
        return cursor;
    }

    /** The tile that was moved to last, which is shown in its line. */
    Optional<Tile> current() {
        return tiles.isEmpty() ? Optional.empty() : Optional.of(tiles.get(cursor));
    }

    boolean has(int index) {
        return index >= 0 && selected.get(index);
    }

    int count() {
        return selected.cardinality();
    }

    Stream<Tile> chosen() {
        return selected.stream().mapToObj(tiles::get);
    }

    Selection only(int index) {
        int at = within(index);
        return new Selection(tiles, run(at, at), at, at);
    }

    Selection toggled(int index) {
        BitSet bits = (BitSet) selected.clone();
        bits.flip(index);
        return new Selection(tiles, bits, index, index);
    }

    /** The run from the anchor to a tile, alone or added to what is selected. */
    Selection through(int index, boolean adding) {
        int at = within(index);
        BitSet bits = run(Math.min(anchor, at), Math.max(anchor, at));
        if (adding) {
            bits.or(selected);
        }
        return new Selection(tiles, bits, at, anchor);
    }

    Selection all() {
        return new Selection(tiles, run(0, tiles.size() - 1), cursor, anchor);
    }

    /** The tile after the last one that is selected. */
    Selection onwards() {
        return only(selected.length());
    }

    /** The same glyphs among other tiles. If they have all gone, it is the nearest that is left. */
    Selection carriedTo(List<Tile> others) {
        Map<Tile.Key, Integer> places = new HashMap<>();
        others.forEach(tile -> places.put(tile.key(), places.size()));
        IntUnaryOperator moved = index -> places.getOrDefault(tiles.get(index).key(), -1);
        IntUnaryOperator nearest = from -> IntStream.range(from, tiles.size())
                .map(moved)
                .filter(place -> place >= 0)
                .findFirst()
                .orElse(tiles.isEmpty() ? 0 : Math.max(0, others.size() - 1));
        BitSet bits = new BitSet();
        selected.stream().map(moved).filter(place -> place >= 0).forEach(bits::set);
        Selection carried = new Selection(others, bits, nearest.applyAsInt(cursor), nearest.applyAsInt(anchor));
        return bits.isEmpty() ? carried.only(carried.cursor) : carried;
    }

    /** The tiles that pass a test, or else what is selected already. */
    Selection preferring(Predicate<Tile> test) {
        BitSet bits = new BitSet();
        IntStream.range(0, tiles.size())
                .filter(index -> test.test(tiles.get(index)))
                .forEach(bits::set);
        int first = bits.nextSetBit(0);
        return bits.isEmpty() ? this : new Selection(tiles, bits, first, first);
    }

    private int within(int index) {
        return Math.max(0, Math.min(tiles.size() - 1, index));
    }

    private BitSet run(int first, int last) {
        BitSet bits = new BitSet();
        bits.set(first, Math.min(last + 1, tiles.size()));
        return bits;
    }
}
