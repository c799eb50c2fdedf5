package org.bihua.engine.strokecode;

/** The analysis that the engine proposed for a glyph, and what a person made of it or typed in its place. */
public record Correction(Analysis proposed, Spelling corrected) {}
