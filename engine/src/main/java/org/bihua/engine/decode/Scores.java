package org.bihua.engine.decode;

/** What one glyph adds to the score of its reading: weighted log probabilities, so higher is better. */
public record Scores(double recognition, double geometry, double language) {
    public double total() {
        return recognition + geometry + language;
    }
}
