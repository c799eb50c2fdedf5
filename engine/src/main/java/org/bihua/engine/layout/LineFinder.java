package org.bihua.engine.layout;

import java.util.List;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.TextLine;

/** Splits a sample into its lines. The method is described in docs/scans.md. */
public final class LineFinder {
    /** A single line is a column if it is this many times as high as wide. */
    private static final double COLUMN_ASPECT = 1.6;

    private LineFinder() {}

    /** The lines in reading order. There is always one at least, which is empty for a blank sample. */
    public static List<TextLine> find(Handwriting handwriting, SampleKind kind) {
        return switch (kind) {
            case CHAR -> whole(handwriting, Layout.CHARACTER);
            case OVERLAID -> handwriting instanceof Ink ? whole(handwriting, Layout.OVERLAID) : line(handwriting);
            case LINE -> line(handwriting);
            case PAGE -> page(handwriting);
            case AUTO -> handwriting.writing().isEmpty() ? whole(handwriting, Layout.CHARACTER) : guess(handwriting);
        };
    }

    private static List<TextLine> guess(Handwriting handwriting) {
        Sketch sketch = Sketch.of(handwriting);
        List<TextLine> lines = Kinds.mayBePage(sketch) ? PageSplitter.split(sketch) : List.of();
        return lines.size() > 1 && Kinds.arePage(lines, sketch)
                ? lines
                : whole(handwriting, Kinds.layoutOfOneLine(sketch));
    }

    private static List<TextLine> page(Handwriting handwriting) {
        List<TextLine> lines = handwriting.writing().isEmpty() ? List.of() : PageSplitter.split(Sketch.of(handwriting));
        return lines.size() > 1 ? lines : line(handwriting);
    }

    private static List<TextLine> line(Handwriting handwriting) {
        Box box = handwriting.boundsOf(handwriting.writing());
        return whole(handwriting, box.height() > COLUMN_ASPECT * box.width() ? Layout.VERTICAL : Layout.HORIZONTAL);
    }

    private static List<TextLine> whole(Handwriting handwriting, Layout layout) {
        return List.of(new TextLine(handwriting.writing(), layout));
    }
}
