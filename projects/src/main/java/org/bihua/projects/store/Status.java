package org.bihua.projects.store;

/**
 * How much a project holds.
 *
 * @param confirmedSamples samples in which nothing is left to do
 * @param confirmed glyphs that are confirmed
 */
public record Status(long samples, long confirmedSamples, long glyphs, long confirmed) {}
