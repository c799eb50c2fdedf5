package org.bihua.projects.evaluation;

import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;

/** The sorts of writing that are scored apart, since a mean over them would depend on the mix. The names are stored. */
public enum Task {
    INK_CHARACTERS,
    INK_LINES,
    OVERLAID_LINES,
    IMAGE_CHARACTERS,
    IMAGE_LINES;

    static Task of(Medium medium, Layout layout) {
        if (medium == Medium.IMAGE) {
            return layout == Layout.CHARACTER ? IMAGE_CHARACTERS : IMAGE_LINES;
        }
        return switch (layout) {
            case CHARACTER -> INK_CHARACTERS;
            case OVERLAID -> OVERLAID_LINES;
            case HORIZONTAL, VERTICAL -> INK_LINES;
        };
    }

    public Medium medium() {
        return this == IMAGE_CHARACTERS || this == IMAGE_LINES ? Medium.IMAGE : Medium.INK;
    }

    /** Whether the recognizer has to find the glyphs' boundaries itself. */
    public boolean lines() {
        return this != INK_CHARACTERS && this != IMAGE_CHARACTERS;
    }

    /** The figure that stands for the task where there is room for one only. */
    public Metric headline() {
        return lines() ? Metric.CR : Metric.TOP_1;
    }
}
