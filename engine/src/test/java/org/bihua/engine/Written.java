package org.bihua.engine;

import java.util.List;
import org.bihua.engine.decode.Glyph;
import org.bihua.engine.decode.LineReader;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Region;
import org.bihua.engine.synth.Scribe;

/** Synthesised lines and characters for the tests. They show that the parts work together, not how well they read. */
public final class Written {
    public static final Recognizer STARTER = Recognizer.of(Models.starter());

    private Written() {}

    public static LabelledSample line(Medium medium, Layout layout, String text, long seed) {
        Scribe scribe = Scribe.seeded(seed);
        return medium == Medium.INK ? scribe.ink(text, layout) : scribe.image(text, layout);
    }

    public static LabelledSample character(Medium medium, String label, long seed) {
        LabelledSample line = line(medium, Layout.HORIZONTAL, label, seed);
        return relabelled(line, label);
    }

    /** A sample of one glyph under another label. */
    public static LabelledSample relabelled(LabelledSample character, String label) {
        LabelledGlyph glyph = new LabelledGlyph(regionsOf(character).get(0), label);
        return new LabelledSample(
                character.handwriting(),
                List.of(new LabelledLine(Layout.CHARACTER, List.of(glyph), true)),
                character.writer());
    }

    public static List<Region> regionsOf(LabelledSample sample) {
        return sample.lines().get(0).glyphs().stream()
                .map(LabelledGlyph::region)
                .toList();
    }

    public static List<Region> regionsOf(Reading reading) {
        return reading.glyphs().stream().map(Glyph::region).toList();
    }

    public static LineReader readerOf(LabelledSample sample) {
        return STARTER.reader(sample.handwriting(), sample.lines().get(0).unlabelled());
    }
}
