package org.bihua.engine.layout;

import java.util.List;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.TextLine;

/** Splits a sample into its lines. */
public final class LineFinder {
    private LineFinder() {}

    /** The lines in reading order. There is always one at least, which is empty for a blank sample. */
    public static List<TextLine> find(Handwriting handwriting, SampleKind kind) {
        Region writing = handwriting.writing();
        Box box = handwriting.boundsOf(writing);
        Layout layout =
                switch (kind) {
                    case CHAR -> Layout.CHARACTER;
                    case OVERLAID -> Layout.OVERLAID;
                    case LINE, PAGE -> Layout.HORIZONTAL;
                    case AUTO -> box.width() > 2 * box.height() ? Layout.HORIZONTAL : Layout.CHARACTER;
                };
        return List.of(new TextLine(writing, layout));
    }
}
