package org.bihua.projects.teams;

import java.nio.ByteBuffer;
import org.bihua.engine.sample.Region;

/** Stores a region as the start and the end of each of its runs. */
final class StoredInk {
    private StoredInk() {}

    static byte[] encode(Region ink) {
        ByteBuffer edges = ByteBuffer.allocate(2 * Integer.BYTES * ink.runCount());
        for (int run = 0; run < ink.runCount(); run++) {
            edges.putInt(ink.runStart(run)).putInt(ink.runEnd(run));
        }
        return edges.array();
    }

    static Region decode(byte[] bytes) {
        Region.Builder ink = new Region.Builder();
        for (ByteBuffer edges = ByteBuffer.wrap(bytes); edges.hasRemaining(); ) {
            ink.add(edges.getInt(), edges.getInt());
        }
        return ink.build();
    }
}
