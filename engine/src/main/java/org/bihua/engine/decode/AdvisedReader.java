package org.bihua.engine.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.support.Internal;

/** Keeps a reader's boundaries, and lets an adviser choose the labels that no constraint gives. */
@Internal
public record AdvisedReader(LineReader reader, Handwriting handwriting, Adviser adviser) implements LineReader {
    @Override
    public Reading read(Constraints constraints) {
        return advised(reader.read(constraints), constraints);
    }

    @Override
    public List<Reading> readings(Constraints constraints, int limit) {
        List<Reading> plain = reader.readings(constraints, limit);
        Reading best = advised(plain.get(0), constraints);
        return Stream.concat(Stream.of(best), plain.stream().filter(other -> !saysOf(other)
                        .equals(saysOf(best))))
                .limit(limit)
                .toList();
    }

    @Override
    public Explanation explain(Constraints constraints) {
        Explanation plain = reader.explain(constraints);
        return new Explanation(plain.pieces(), plain.spans(), advised(plain.reading(), constraints));
    }

    private Reading advised(Reading reading, Constraints constraints) {
        Script script = new Script(constraints);
        List<Glyph> glyphs = new ArrayList<>();
        for (int i = 0; i < reading.glyphs().size(); i++) {
            Glyph glyph = reading.glyphs().get(i);
            List<Constraints.Held> holds = constraints.all(Constraints.Held.class).stream()
                    .filter(held -> held.region().equals(glyph.region()))
                    .toList();
            boolean given = script.labelAt(i) != null || holds.stream().anyMatch(held -> held.label() != null);
            List<Candidate> advice =
                    given ? glyph.candidates() : adviser.advise(handwriting, glyph.region(), glyph.candidates());
            if (!advice.isEmpty()) {
                glyphs.add(new Glyph(glyph.region(), advice, glyph.scores(), glyph.unseen()));
            } else if (i < script.length() || !holds.isEmpty()) {
                // Leaving out this rejected glyph would break a constraint.
                glyphs.add(glyph);
            }
        }
        return new Reading(glyphs);
    }

    private static List<LabelledGlyph> saysOf(Reading reading) {
        return reading.glyphs().stream()
                .map(glyph -> new LabelledGlyph(glyph.region(), glyph.label()))
                .toList();
    }
}
