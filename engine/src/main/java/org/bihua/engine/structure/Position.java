package org.bihua.engine.structure;

/** Where in a character's writing order a sub-structure stands. */
public enum Position {
    /** In the first strokes, as 口 in 啊. */
    HEAD,
    /** In the last strokes, as 刂 in 利. */
    TAIL
}
