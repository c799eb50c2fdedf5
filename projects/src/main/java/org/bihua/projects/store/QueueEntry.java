package org.bihua.projects.store;

import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.Origin;

/**
 * What the queue shows of a sample, without its ink.
 *
 * @param confidence that of its most doubtful glyph
 * @param confirmed whether nothing is left to do in it
 */
public record QueueEntry(
        long id,
        Origin origin,
        Medium medium,
        String text,
        int glyphs,
        int confirmedGlyphs,
        double confidence,
        boolean confirmed) {}
