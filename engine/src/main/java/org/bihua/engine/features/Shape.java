package org.bihua.engine.features;

/**
 * How a medium's glyphs are fitted to the grid.
 *
 * @param reach how many standard deviations from the centroid the grid ends
 * @param bend how far each strip of a glyph is normalised by its own moments, from 0 to 1
 * @param blur the standard deviation with which an arrow is spread over the cells, in cells
 */
record Shape(double reach, double bend, double blur) {
    static final Shape INK = new Shape(2, 0.9, 0.6);
    static final Shape IMAGE = new Shape(2, 0.9, 0.6);
}
