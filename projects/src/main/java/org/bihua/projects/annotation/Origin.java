package org.bihua.projects.annotation;

/**
 * Where a sample came from.
 *
 * @param source the file's name within what was imported, never an absolute path; empty for the writing pad
 * @param index the sample's place in that file, from 0
 * @param writer who wrote it, or empty if that is not known
 * @param synthesised whether a program wrote it
 */
public record Origin(String source, int index, String writer, boolean synthesised) {}
