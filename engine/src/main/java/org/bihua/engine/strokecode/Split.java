package org.bihua.engine.strokecode;

import org.bihua.engine.sample.Box;

/** How a glyph, or a half of it, is divided. */
enum Split {
    LEFT_RIGHT,
    TOP_BOTTOM,
    NONE;

    static Split ofSymbol(char symbol) {
        return symbol == '1' ? LEFT_RIGHT : symbol == '2' ? TOP_BOTTOM : NONE;
    }

    Position position(int side) {
        return switch (this) {
            case LEFT_RIGHT -> side == 0 ? Position.LEFT : Position.RIGHT;
            case TOP_BOTTOM -> side == 0 ? Position.TOP : Position.BOTTOM;
            case NONE -> Position.WHOLE;
        };
    }

    /** Where a box starts, along the axis that this split cuts. */
    double start(Box box) {
        return this == LEFT_RIGHT ? box.x() : box.y();
    }

    double extent(Box box) {
        return this == LEFT_RIGHT ? box.width() : box.height();
    }

    double centre(Box box) {
        return start(box) + extent(box) / 2;
    }

    double end(Box box) {
        return start(box) + extent(box);
    }

    /** The split at a right angle to this one. */
    Split across() {
        return this == LEFT_RIGHT ? TOP_BOTTOM : LEFT_RIGHT;
    }
}
