package org.bihua.studio.canvas;

import org.bihua.engine.sample.Box;

/** What a canvas shows until it is zoomed or panned. */
public enum Framing {
    WHOLE,
    /** The selected glyph and its neighbours. */
    CLOSE_UP;

    /** The most that a line is enlarged to, in pixels of the screen. */
    private static final double TALLEST = 240;

    Viewport viewport(Sheet sheet, Place selected, Box frame) {
        if (this == WHOLE) {
            return Viewport.fitting(sheet.extent(), frame, TALLEST / sheet.lineSize());
        }
        Box line = sheet.row(selected).box();
        double centre = sheet.figure(selected).map(Figure::box).orElse(line).centreX();
        double width = Math.min(line.width(), line.height() * frame.width() / frame.height());
        double left = Math.max(line.x(), Math.min(line.right() - width, centre - width / 2));
        return Viewport.fitting(new Box(left, line.y(), width, line.height()), frame, TALLEST / sheet.lineSize());
    }
}
