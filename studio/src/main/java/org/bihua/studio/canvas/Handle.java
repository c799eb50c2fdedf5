package org.bihua.studio.canvas;

import org.bihua.engine.sample.Region;

/** The boundary between two neighbouring glyphs. */
public record Handle(Row row, Figure before, Figure after) {
    /** Where it stands along the row. */
    public double position() {
        return (row.along(before.box()).right() + row.along(after.box()).x()) / 2;
    }

    /** The ink on both sides. */
    public Region region() {
        return before.region().union(after.region());
    }
}
