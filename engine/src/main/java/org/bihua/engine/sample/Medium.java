package org.bihua.engine.sample;

/** How handwriting was captured. Each medium has its own models. */
public enum Medium {
    INK,
    IMAGE
}
