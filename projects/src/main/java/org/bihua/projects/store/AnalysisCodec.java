package org.bihua.projects.store;

import java.util.Arrays;
import java.util.List;
import org.bihua.engine.sample.Box;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.Element;
import org.bihua.engine.strokecode.ElementType;
import org.bihua.engine.strokecode.GlyphForm;
import org.bihua.engine.strokecode.Point;

/** Stores a glyph's form and elements to the last bit, since rounding could change a crossing, and so the code. */
final class AnalysisCodec {
    private AnalysisCodec() {}

    static void write(Analysis analysis, ByteSink out) {
        Box box = analysis.box();
        write(out, box.x(), box.y(), box.width(), box.height());
        out.text(analysis.form().symbols());
        out.list(analysis.cuts(), cut -> write(out, cut));
        out.list(analysis.elements(), element -> out.count(element.type().symbol())
                .list(element.points(), point -> write(out, point.x(), point.y()))
                .count(element.part()));
    }

    static Analysis read(ByteSource in) {
        Box box = new Box(number(in), number(in), number(in), number(in));
        GlyphForm form = GlyphForm.of(in.text()).orElseThrow(IllegalArgumentException::new);
        List<Double> cuts = in.list(() -> number(in));
        List<Element> elements = in.list(
                () -> new Element(typeOf(in.count()), in.list(() -> new Point(number(in), number(in))), in.count()));
        return new Analysis(box, form, cuts, elements);
    }

    private static ElementType typeOf(int symbol) {
        return Arrays.stream(ElementType.values())
                .filter(type -> type.symbol() == symbol)
                .findFirst()
                .orElseThrow(IllegalArgumentException::new);
    }

    /** Reversed, the bits of a round number make a small one, which takes few bytes. */
    private static void write(ByteSink out, double... numbers) {
        for (double number : numbers) {
            out.signed(Long.reverse(Double.doubleToLongBits(number)));
        }
    }

    private static double number(ByteSource in) {
        return Double.longBitsToDouble(Long.reverse(in.signed()));
    }
}
