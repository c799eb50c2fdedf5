package org.bihua.engine.sample;

/** The ink of one line of a sample, and the way it is written. */
public record TextLine(Region region, Layout layout) {}
