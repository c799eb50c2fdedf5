package org.bihua.projects.store;

/**
 * How much a project holds.
 *
 * @param confirmedSamples samples in which nothing is left to do
 * @param confirmed glyphs that are confirmed
 */
public record Status(long samples, long confirmedSamples, long glyphs, long confirmed) {
    static final Status NOTHING = new Status(0, 0, 0, 0);

    Status plus(Status other) {
        return new Status(
                samples + other.samples,
                confirmedSamples + other.confirmedSamples,
                glyphs + other.glyphs,
                confirmed + other.confirmed);
    }

    Status minus(Status other) {
        return plus(new Status(-other.samples, -other.confirmedSamples, -other.glyphs, -other.confirmed));
    }
}
