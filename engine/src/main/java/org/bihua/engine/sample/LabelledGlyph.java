package org.bihua.engine.sample;

/** Ink whose label is known. The label is one code point or more. */
public record LabelledGlyph(Region region, String label) {}
