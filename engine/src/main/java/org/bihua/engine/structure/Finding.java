package org.bihua.engine.structure;

import org.bihua.engine.sample.Region;

/** Where a template fits a glyph best: in so many of its first or last segments, at this cost. */
record Finding(Position position, double cost, int segments) {
    Region regionIn(Chain chain, Region glyph) {
        return glyph.intersection(
                position == Position.HEAD
                        ? Region.range(0, chain.get(segments - 1).to() + 1)
                        : Region.range(chain.get(chain.size() - segments).from(), glyph.last() + 1));
    }
}
