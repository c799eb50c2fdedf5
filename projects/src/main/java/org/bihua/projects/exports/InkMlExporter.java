package org.bihua.projects.exports;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;

/** W3C InkML: a file for each sample, with a group for each line and within it one for each glyph. */
final class InkMlExporter implements Exporter {
    private static final String NAMESPACE = "http://www.w3.org/2003/InkML";

    @Override
    public Grain grain() {
        return Grain.LINE_OR_TEXT;
    }

    @Override
    public Optional<Loss.Kind> objectionTo(AnnotatedGlyph glyph, Handwriting handwriting) {
        return XmlText.objectionTo(glyph);
    }

    @Override
    public void countLosses(Excerpt excerpt, Losses losses) {
        excerpt.countWriterUnless(XmlText.allows(excerpt.writer()), losses);
    }

    @Override
    public void write(Excerpt excerpt, Folder folder) throws IOException {
        Ink ink = (Ink) excerpt.handwriting();
        XmlText xml = new XmlText("ink", NAMESPACE);
        if (!excerpt.writer().isEmpty() && XmlText.allows(excerpt.writer())) {
            xml.leaf("annotation", excerpt.writer(), "type", "writer");
        }
        for (int i = 0; i < ink.strokes().size(); i++) {
            xml.leaf("trace", pointsOf(ink.strokes().get(i)), "xml:id", "t" + i);
        }
        for (Line line : excerpt.lines()) {
            xml.open("traceGroup").leaf("annotation", Excerpt.textOf(line), "type", "truth");
            if (line.glyphs().isEmpty()) {
                writeViews(line.region(), ink, xml);
            }
            for (AnnotatedGlyph glyph : line.glyphs()) {
                xml.open("traceGroup").leaf("annotation", glyph.label(), "type", "truth");
                writeViews(glyph.region(), ink, xml);
                xml.close();
            }
            xml.close();
        }
        folder.write(excerpt.name() + ".inkml", xml.finish());
    }

    /** A view of a part of a stroke counts its points from 1, and includes both ends. */
    private static void writeViews(Region region, Ink ink, XmlText xml) {
        for (Region mark : ink.marksOf(region)) {
            int index = ink.strokeAt(mark.first());
            Region stroke = ink.regionOf(index);
            if (mark.equals(stroke)) {
                xml.empty("traceView", "traceDataRef", "#t" + index);
            } else {
                int from = mark.first() - stroke.first() + 1;
                xml.empty("traceView", "traceDataRef", "#t" + index, "from", from, "to", from + mark.size() - 1);
            }
        }
    }

    private static String pointsOf(Stroke stroke) {
        return IntStream.range(0, stroke.size())
                .mapToObj(i -> decimal(stroke.x(i)) + " " + decimal(stroke.y(i)))
                .collect(Collectors.joining(", "));
    }

    /** Without an exponent, which many readers do not take. */
    private static String decimal(float value) {
        if (Float.compare(value, (float) (int) value) == 0) {
            return Integer.toString((int) value);
        }
        String digits = Float.toString(value);
        return digits.contains("E") ? new BigDecimal(digits).toPlainString() : digits;
    }
}
