package org.bihua.projects.formats;

import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.formats.truth.Truth;

/**
 * A sample as it was found in a file.
 *
 * @param path the file, beginning with the path that the caller gave; a zip counts as a folder
 * @param name the same file from the last part of the caller's path on, with {@code /}: fit to store
 * @param index the record within the file, from 0
 * @param writer who wrote it, or empty if the file does not say
 * @param kind what the caller said that it holds; else what the format says, or {@code AUTO}
 */
public record SourceSample(
        String path, String name, int index, String writer, Handwriting handwriting, SampleKind kind, Truth truth) {}
