package org.bihua.projects.formats.spi;

import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.formats.truth.Orientation;

/**
 * The sample that labels are wanted for.
 *
 * @param turn how the file's image was turned to give this upright one
 */
public record Subject(Handwriting handwriting, Orientation turn) {}
