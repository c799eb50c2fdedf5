package org.bihua.engine.image;

import java.util.BitSet;

/** Tells writing from paper, shadows, ruled lines and dust. The steps are described in docs/scans.md. */
public final class Foreground {
    private Foreground() {}

    /** The pixels, numbered {@code y * width + x}, that hold writing. */
    public static BitSet of(GreyImage image) {
        Page page = Page.of(image);
        BitSet ink = page.ink();
        Ruling.erase(ink, page);
        Specks.erase(ink, page);
        return ink;
    }
}
