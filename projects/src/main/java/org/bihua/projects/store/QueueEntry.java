package org.bihua.projects.store;

import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Review;
import org.jspecify.annotations.Nullable;

/**
 * What the queue shows of a sample, without its ink.
 *
 * @param confidence that of its most doubtful glyph
 * @param confirmed whether nothing is left to do in it
 * @param flagged how many of its glyphs have a flag
 */
public record QueueEntry(
        long id,
        Origin origin,
        Medium medium,
        String text,
        int glyphs,
        int confirmedGlyphs,
        double confidence,
        boolean confirmed,
        int flagged,
        Review.@Nullable State review) {}
