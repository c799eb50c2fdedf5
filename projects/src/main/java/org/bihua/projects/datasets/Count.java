package org.bihua.projects.datasets;

/** Confirmed glyphs, and the samples that hold them. */
public record Count(long samples, long glyphs) {
    public static final Count NONE = new Count(0, 0);

    Count plus(Count other) {
        return new Count(samples + other.samples, glyphs + other.glyphs);
    }
}
