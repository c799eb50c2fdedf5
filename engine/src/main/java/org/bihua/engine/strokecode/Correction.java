package org.bihua.engine.strokecode;

/** The analysis that the engine proposed for a glyph, and what a person made of it. */
public record Correction(Analysis proposed, Analysis corrected) {}
