package org.bihua.projects.formats;

/**
 * What the label file {@code origin} says about the sample file {@code subject}.
 *
 * @param writer who wrote the sample, or empty
 */
record Note(InputFile origin, InputFile subject, String writer, Labeller labeller) {}
