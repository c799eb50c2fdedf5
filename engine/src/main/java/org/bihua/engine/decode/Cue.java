package org.bihua.engine.decode;

/** One kind of evidence for a path through the lattice. A path's score is the weighted sum of its cues. */
enum Cue {
    /** The log probability of the label, given the ink. */
    LIKELIHOOD(0.3),
    /** The same, times the amount of ink, so that a path of few large glyphs gains nothing by having fewer terms. */
    LIKELIHOOD_BY_INK(0.1),
    /** How near the ink is to the label's class, whatever the other classes. */
    CLOSENESS(0.3),
    CLOSENESS_BY_INK(0.5),
    /** The log probability of the label after the one before it. */
    LANGUAGE(0.7),
    /** The stroke-end perceptron's log probability of the glyph's end, and of no end within it. */
    CUTS(0.5),
    WHOLE_GLYPH(0.4),
    PAIR(0.2),
    SHAPE(0.5),
    /** How alike the path's own glyphs are in spacing, width and aspect. */
    EVENNESS(0.1),
    /** 1 for each glyph of that kind. */
    HANZI(1),
    DIGIT(1),
    PUNCTUATION(1);

    private final double usualWeight;

    Cue(double usualWeight) {
        this.usualWeight = usualWeight;
    }

    double usualWeight() {
        return usualWeight;
    }
}
