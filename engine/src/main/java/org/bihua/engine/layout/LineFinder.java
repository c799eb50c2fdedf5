package org.bihua.engine.layout;

import java.util.List;
import org.bihua.engine.network.Network;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.TextLine;

/** Splits a sample into its lines. The method is described in docs/scans.md. */
public final class LineFinder {
    /** A single line is a column if it is this many times as high as wide. */
    private static final double COLUMN_ASPECT = 1.6;

    private LineFinder() {}

    /** The lines in reading order. There is always one at least, which is empty for a blank sample. */
    public static List<TextLine> find(Handwriting handwriting, SampleKind kind) {
        return find(handwriting, kind, Network.NONE);
    }

    /** The same, but on a cluttered page the network tells the writing from the rest. */
    public static List<TextLine> find(Handwriting handwriting, SampleKind kind, Network network) {
        Region all = handwriting.writing();
        return switch (kind) {
            case CHAR -> one(all, Layout.CHARACTER);
            case OVERLAID -> handwriting instanceof Ink ? one(all, Layout.OVERLAID) : line(handwriting, all);
            case LINE -> line(handwriting, all);
            case PAGE -> all.isEmpty() ? line(handwriting, all) : page(sketchOf(handwriting, network));
            case AUTO -> all.isEmpty() ? one(all, Layout.CHARACTER) : guess(sketchOf(handwriting, network));
        };
    }

    private static Sketch sketchOf(Handwriting handwriting, Network network) {
        return Clutter.removedFrom(Sketch.of(handwriting), network);
    }

    private static List<TextLine> guess(Sketch sketch) {
        List<TextLine> lines = Kinds.mayBePage(sketch) ? PageSplitter.split(sketch) : List.of();
        return lines.size() > 1 && Kinds.arePage(lines, sketch)
                ? lines
                : one(sketch.writing(), Kinds.layoutOfOneLine(sketch));
    }

    private static List<TextLine> page(Sketch sketch) {
        List<TextLine> lines = PageSplitter.split(sketch);
        return lines.size() > 1 ? lines : line(sketch.handwriting(), sketch.writing());
    }

    private static List<TextLine> line(Handwriting handwriting, Region writing) {
        Box box = handwriting.boundsOf(writing);
        return one(writing, box.height() > COLUMN_ASPECT * box.width() ? Layout.VERTICAL : Layout.HORIZONTAL);
    }

    private static List<TextLine> one(Region writing, Layout layout) {
        return List.of(new TextLine(writing, layout));
    }
}
