package org.bihua.engine.structure;

import org.bihua.engine.sample.Region;

/** A sub-structure found in a glyph: its name in the table, and its ink, which may end in the middle of a stroke. */
public record DetectedPart(String name, Region region) {}
