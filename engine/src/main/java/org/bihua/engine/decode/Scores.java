package org.bihua.engine.decode;

/**
 * What one glyph adds to the score of its reading: weighted log probabilities, so higher is better.
 *
 * @param network the pretrained network's part; 0 if it had no say, and for a lone glyph, whose recognition includes it
 */
public record Scores(double recognition, double geometry, double language, double network) {
    public Scores(double recognition, double geometry, double language) {
        this(recognition, geometry, language, 0);
    }

    public double total() {
        return recognition + geometry + language + network;
    }
}
