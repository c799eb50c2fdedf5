package org.bihua.studio.canvas;

import java.util.Optional;
import javafx.geometry.Point2D;

/**
 * The mouse or pen over a sheet.
 *
 * @param at where it is, in the sheet's coordinates
 * @param reach how far away a thing may be and still count as under it
 * @param labelled the glyph whose label it is on
 * @param handle the boundary that it is on
 */
public record Pointer(
        Sheet sheet,
        Point2D at,
        double reach,
        boolean shift,
        int clicks,
        Optional<Figure> labelled,
        Optional<Handle> handle) {}
