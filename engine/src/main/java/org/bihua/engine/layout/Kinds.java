package org.bihua.engine.layout;

import java.util.List;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.TextLine;

/** Tells characters, lines, overlaid ink and pages apart by their proportions. */
final class Kinds {
    /** Characters are more often tall than wide, so a column must be more drawn out than a row. */
    private static final double ROW_ASPECT = 1.7;

    private static final double COLUMN_ASPECT = 2.4;
    /** Lengths in largest marks. A character is seldom much larger than its largest stroke or blob. */
    private static final double LINE_IN_MARKS = 1.6;

    private static final double PAGE_IN_MARKS = 2.4;
    private static final double SURE_PAGE_IN_MARKS = 4;
    /** Joined-up writing is one mark. It is a line if it is this much more drawn out, and is no plain 一. */
    private static final double JOINED_ASPECT = 1.7;
    /** Densities: the length of all strokes over the longer side. */
    private static final double JOINED_DENSITY = 2.5;

    private static final double PAGE_DENSITY = 7;
    private static final double OVERLAID_DENSITY = 11.5;
    /** What a jump from the bottom right corner to the top left adds to the density. */
    private static final double RESTART_WEIGHT = 9;
    /** In character sizes: a larger mark is a frame or a drawing. */
    private static final double MAX_MARK = 4;

    private Kinds() {}

    static boolean mayBePage(Sketch sketch) {
        double length = lengthInMarks(sketch);
        return length >= SURE_PAGE_IN_MARKS || (length >= PAGE_IN_MARKS && density(sketch) >= PAGE_DENSITY);
    }

    /** The layers of a character, or the characters of a single line, are too short to be the lines of a page. */
    static boolean arePage(List<TextLine> lines, Sketch sketch) {
        double largest = largestMark(sketch);
        return lines.stream().anyMatch(line -> {
            Box box = sketch.handwriting().boundsOf(line.region());
            return (line.layout() == Layout.VERTICAL ? box.height() : box.width()) >= PAGE_IN_MARKS * largest;
        });
    }

    static Layout layoutOfOneLine(Sketch sketch) {
        Box box = sketch.box();
        double stretch = Math.max(box.width() / box.height() / ROW_ASPECT, box.height() / box.width() / COLUMN_ASPECT);
        if ((stretch >= 1 && lengthInMarks(sketch) >= LINE_IN_MARKS)
                || (stretch >= JOINED_ASPECT && density(sketch) >= JOINED_DENSITY)) {
            return box.width() > box.height() ? Layout.HORIZONTAL : Layout.VERTICAL;
        }
        return sketch.handwriting() instanceof Ink ink
                        && density(sketch) + RESTART_WEIGHT * restart(ink, box) >= OVERLAID_DENSITY
                ? Layout.OVERLAID
                : Layout.CHARACTER;
    }

    /** The pen's longest jump both up and left, as a share of the box: that is how a new character begins. */
    private static double restart(Ink ink, Box box) {
        double longest = 0;
        for (int i = 1; i < ink.strokes().size(); i++) {
            Stroke from = ink.strokes().get(i - 1);
            Stroke to = ink.strokes().get(i);
            int end = from.size() - 1;
            longest = Math.max(
                    longest, Math.min((from.x(end) - to.x(0)) / box.width(), (from.y(end) - to.y(0)) / box.height()));
        }
        return longest;
    }

    private static double density(Sketch sketch) {
        return sketch.length() / sketch.box().longerSide();
    }

    private static double lengthInMarks(Sketch sketch) {
        return sketch.box().longerSide() / largestMark(sketch);
    }

    private static double largestMark(Sketch sketch) {
        double largest = sketch.marks().stream()
                .mapToDouble(mark -> mark.box().longerSide())
                .max()
                .orElse(0);
        return Math.min(largest, MAX_MARK * sketch.characterSize());
    }
}
