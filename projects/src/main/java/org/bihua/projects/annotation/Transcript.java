package org.bihua.projects.annotation;

/** What a line is known to say. The line is aligned to it whenever it is read again. */
public record Transcript(String text, Provenance by) {}
