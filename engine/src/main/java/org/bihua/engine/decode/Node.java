package org.bihua.engine.decode;

import org.bihua.engine.numeric.LogSpace;

/** A span read as one label, in one slot of the script. */
final class Node {
    final Span span;
    final String label;
    final int token;
    final int slot;

    /** All the evidence that does not depend on the glyph before. */
    final Cues cues;

    final double score;
    final Origin origin;

    /** The score of the best path from the line's start that ends with this node. */
    double best = LogSpace.ZERO;

    /** The logarithms of the summed weights of all paths up to and including this node, and of all on from it. */
    double before = LogSpace.ZERO;

    double after = LogSpace.ZERO;

    Node(Span span, String label, int token, int slot, Cues cues, double score, Origin origin) {
        this.span = span;
        this.label = label;
        this.token = token;
        this.slot = slot;
        this.cues = cues;
        this.score = score;
        this.origin = origin;
    }

    /** Where the label comes from. */
    enum Origin {
        GUESSED,
        GIVEN,
        /** Given, and unknown to the classifier. */
        UNSEEN
    }
}
