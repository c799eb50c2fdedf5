package org.bihua.studio.makeup;

import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;

/** A named part of a glyph: a person's, or the one that the model proposes. */
record ShownPart(String name, Region region, Box box, boolean proposed) {
    String title() {
        return name + signOf(proposed);
    }

    /** The same signs as a glyph's standing has. */
    static String signOf(boolean proposed) {
        return proposed ? " ?" : " √";
    }
}
