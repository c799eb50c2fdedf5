package org.bihua.engine.strokecode;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.reference.Forms;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.synth.Pen;

/** Glyphs and tables for the tests. */
final class Glyphs {
    static final SubStructureCodes TABLE = SubStructureCodes.shipped();

    private Glyphs() {}

    /** The strokes of the paper's tables 8 and 9. */
    static Analysis huang() {
        return ofStraights("32,28,50,28 35,33,47,33 30,27,39,23 33,40,48,40 32,28,33,42 48,40,50,28"
                + " 38,51,50,48 38,58,51,55 33,68,64,63 45,50,45,64");
    }

    /** The strokes of the paper's tables 10 and 11, in the form that it gives them. */
    static Analysis fa() {
        return ofStraights("42,35,47,38 47,44,39,45 42,55,46,49"
                        + " 53,41,61,39 53,48,64,45 53,56,62,53 57,31,58,44 52,57,56,48 60,49,64,58")
                .withForm(GlyphForm.F133);
    }

    /** Enters the method where the paper's examples do: with the straight strokes already extracted. */
    private static Analysis ofStraights(String strokes) {
        Ink ink = ink(strokes);
        double size = Tolerances.sizeOf(ink.extent());
        List<Straight> straights = ink.strokes().stream()
                .map(CentreLine::pointsOf)
                .map(Straight::of)
                .toList();
        Contacts contacts = new Contacts(Turns.join(straights, size, Tolerances.USUAL), size, Tolerances.USUAL);
        return Analysis.arranged(ink.extent(), new FormFinder(contacts, Tolerances.USUAL).find(), contacts);
    }

    /** Strokes apart by spaces, each as x,y,x,y and so on. */
    static Ink ink(String strokes) {
        return Ink.of(Stream.of(strokes.split(" "))
                .map(stroke -> Curves.through(Stream.of(stroke.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray()))
                .toList());
    }

    static Ink reference(String character) {
        return Ink.of(Curves.placed(Forms.shipped().of(character).get(0).strokes(), 100, 0, 0));
    }

    static Handwriting drawn(Ink ink, double penWidth) {
        LabelledLine line = new LabelledLine(Layout.CHARACTER, List.of(new LabelledGlyph(ink.writing(), "?")), true);
        return new Pen(penWidth)
                .draw(new LabelledSample(ink, List.of(line), ""), 2 * penWidth)
                .handwriting();
    }

    static Analysis analysed(Handwriting glyph) {
        return Analysis.of(glyph, glyph.writing());
    }

    /** Tables whose rows are each a character and its spellings, apart by spaces. */
    static CodeTables tables(String... rows) {
        Map<String, List<Spelling>> dictionary = new LinkedHashMap<>();
        for (String row : rows) {
            dictionary.put(
                    row.substring(0, 1),
                    Stream.of(row.split(" ")).skip(1).map(Spelling::parse).toList());
        }
        return new CodeTables(TABLE, CodeDictionary.of(dictionary), List.of());
    }
}
