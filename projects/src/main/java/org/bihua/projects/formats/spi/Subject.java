package org.bihua.projects.formats.spi;

import java.util.function.Consumer;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.truth.Orientation;

/**
 * The sample that labels are wanted for.
 *
 * @param turn how the file's image was turned to give this upright one
 * @param problems takes what is wrong with a part of the labels, and remarks
 */
public record Subject(Handwriting handwriting, Orientation turn, Consumer<Refusal> problems) {}
