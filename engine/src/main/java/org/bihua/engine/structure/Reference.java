package org.bihua.engine.structure;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.bihua.engine.reference.Form;
import org.bihua.engine.reference.Forms;
import org.bihua.engine.reference.GlyphKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.support.Lazy;

/** A hanzi's standard form as segments, from which templates and remainders are cut when they are first needed. */
final class Reference {
    private static final Map<String, Reference> MADE = new ConcurrentHashMap<>();

    private final Chain chain;
    private final Lazy<Sketch> whole;
    private final Map<Rule, Cut> cuts = new ConcurrentHashMap<>();

    private Reference(Form form) {
        Ink ink = Ink.of(form.strokes());
        chain = Chain.of(ink, ink.writing());
        whole = new Lazy<>(() -> new Sketch(chain));
    }

    /** Digits, letters and punctuation have no standard strokes, so they have no reference. */
    static Optional<Form> formOf(String label) {
        return Forms.shipped().of(label).stream().findFirst().filter(form -> GlyphKind.of(label) == GlyphKind.HANZI);
    }

    static Optional<Reference> of(String label) {
        return Optional.ofNullable(MADE.computeIfAbsent(
                label, key -> formOf(key).map(Reference::new).orElse(null)));
    }

    Chain chain() {
        return chain;
    }

    Sketch whole() {
        return whole.get();
    }

    Cut cut(SubStructure row) {
        return cuts.computeIfAbsent(new Rule(row.position(), row.strokeCount()), rule -> {
            int segments = chain.seenFrom(rule.position).segmentsIn(rule.strokeCount);
            return new Cut(
                    new Template(rule.position, chain.part(rule.position, segments)),
                    Halves.of(chain, rule.position, segments),
                    segments);
        });
    }

    /** The dynamic template, which is this character's own way of writing a sub-structure, in so many segments. */
    record Cut(Template template, Halves halves, int segments) {}

    private record Rule(Position position, int strokeCount) {}
}
