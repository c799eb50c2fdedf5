package org.bihua.engine.decode;

/** One kind of evidence for a path through the lattice. A path's score is the weighted sum of its cues. */
enum Cue {
    /** The log probability of the label, given the ink. */
    LIKELIHOOD(Source.RECOGNITION, 0.3),
    /** The same, times the amount of ink, so that a path of few large glyphs gains nothing by having fewer terms. */
    LIKELIHOOD_BY_INK(Source.RECOGNITION, 0.1),
    /** How near the ink is to the label's class, whatever the other classes. */
    CLOSENESS(Source.RECOGNITION, 0.3),
    CLOSENESS_BY_INK(Source.RECOGNITION, 0.5),
    /** The log probability of the label after the one before it. */
    LANGUAGE(Source.LANGUAGE, 0.7),
    /** The stroke-end perceptron's log probability of the glyph's end, and of no end within it. */
    CUTS(Source.GEOMETRY, 0.5),
    WHOLE_GLYPH(Source.GEOMETRY, 0.4),
    PAIR(Source.GEOMETRY, 0.2),
    SHAPE(Source.GEOMETRY, 0.5),
    /** How alike the path's own glyphs are in spacing, width and aspect. */
    EVENNESS(Source.GEOMETRY, 0.1),
    /** 1 for each glyph of that kind. */
    HANZI(Source.GEOMETRY, 1),
    DIGIT(Source.GEOMETRY, 1),
    PUNCTUATION(Source.GEOMETRY, 1),
    /** A pretrained network's log probability of the label. */
    NETWORK_LABEL(Source.NETWORK, 0),
    /** Its log probability that the ink is one glyph. */
    NETWORK_GLYPH(Source.NETWORK, 0);

    private final Source source;
    private final double usualWeight;

    Cue(Source source, double usualWeight) {
        this.source = source;
        this.usualWeight = usualWeight;
    }

    double usualWeight() {
        return usualWeight;
    }

    Source source() {
        return source;
    }

    /** The parts of {@link Scores}. */
    enum Source {
        RECOGNITION,
        GEOMETRY,
        LANGUAGE,
        NETWORK
    }
}
