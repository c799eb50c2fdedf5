package org.bihua.projects.annotation;

import org.bihua.engine.sample.Region;

/**
 * Some of a glyph's ink, named as a sub-structure.
 *
 * @param name a row of the head and tail table when it was given; the row may have gone since
 */
public record Part(String name, Region region, Provenance by) {}
