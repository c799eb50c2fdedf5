package org.bihua.engine.classify;

/** A possible label of a glyph, and the calibrated probability that it is the right one. */
public record Candidate(String label, double confidence) {}
