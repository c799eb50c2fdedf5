package org.bihua.studio.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.engine.decode.Glyph;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;

/** A reading as one line of JSON. A worker writes {@code fields}; the index is known only when the line is printed. */
record ReadingJson(String fields) {
    private static final int CONFIDENCE_DECIMALS = 4;

    static ReadingJson of(Handwriting handwriting, Reading reading) {
        String glyphs = array(reading.glyphs().stream().map(glyph -> glyph(handwriting, glyph)));
        return new ReadingJson("\"text\":" + string(reading.text()) + ",\"chars\":" + glyphs);
    }

    static ReadingJson of(ObjectNode object) {
        String json = object.toString();
        return new ReadingJson(json.substring(1, json.length() - 1));
    }

    void appendTo(StringBuilder out, String source, int index) {
        out.append("{\"source\":" + string(source) + ",\"index\":" + index + "," + fields + "}\n");
    }

    private static String glyph(Handwriting handwriting, Glyph glyph) {
        Box box = handwriting.boundsOf(glyph.region());
        StringBuilder json = new StringBuilder("{\"label\":").append(string(glyph.label()));
        json.append(",\"confidence\":").append(confidence(glyph.confidence()));
        json.append(",\"candidates\":")
                .append(array(glyph.candidates().stream().map(candidate -> string(candidate.label()))));
        json.append(",\"box\":")
                .append(array(
                        Stream.of(box.x(), box.y(), box.width(), box.height()).map(ReadingJson::coordinate)));
        if (handwriting instanceof Ink ink) {
            json.append(",\"strokes\":")
                    .append(array(ink.strokeIndicesOf(glyph.region()).stream().map(String::valueOf)));
        }
        return json.append(glyph.unseen() ? ",\"unseen\":true}" : "}").toString();
    }

    private static String confidence(double value) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, CONFIDENCE_DECIMALS)), CONFIDENCE_DECIMALS)
                .toPlainString();
    }

    private static String coordinate(double value) {
        return value == (int) value ? Integer.toString((int) value) : Float.toString((float) value);
    }

    private static String array(Stream<String> values) {
        return values.collect(Collectors.joining(",", "[", "]"));
    }

    private static String string(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
