package org.bihua.engine.strokecode;

/** A dividing line of a form. A vertical one parts left from right. */
public record Divider(Point from, Point to, boolean vertical) {}
