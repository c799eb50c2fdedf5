package org.bihua.projects.proof;

/** How many glyphs a character or a sub-structure has, and how many of them are confirmed, and flagged. */
public record GlyphCount(String name, int glyphs, int confirmed, int flagged) {}
