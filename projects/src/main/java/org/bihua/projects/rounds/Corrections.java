package org.bihua.projects.rounds;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.engine.structure.ConfirmedPart;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Coding;
import org.bihua.projects.annotation.Part;
import org.bihua.projects.annotation.Provenance;

/** The parts and the codes that people have given confirmed glyphs. */
final class Corrections {
    private final List<Given<ConfirmedPart>> parts = new ArrayList<>();
    private final List<Given<Map.Entry<String, Spelling>>> codes = new ArrayList<>();

    static boolean isCorrected(AnnotatedGlyph glyph) {
        return !glyph.makeup().parts().isEmpty() || glyph.makeup().coding() != null;
    }

    /** The oldest first, since the latest templates are the ones that are tried. */
    List<ConfirmedPart> parts(boolean withHeldOut) {
        return oldestFirst(parts, withHeldOut).toList();
    }

    /** For each label, people's codes, the latest first, and then the further ones. */
    Map<String, List<Spelling>> codes(boolean withHeldOut, Map<String, List<Spelling>> further) {
        Map<String, List<Spelling>> all = new HashMap<>();
        further.forEach((label, spellings) -> all.put(label, new ArrayList<>(spellings)));
        oldestFirst(codes, withHeldOut).forEach(code -> all.computeIfAbsent(code.getKey(), label -> new ArrayList<>())
                .add(0, code.getValue()));
        return all;
    }

    void add(Handwriting handwriting, AnnotatedGlyph glyph, boolean heldOut) {
        // Only ink teaches parts, and a scan is too large to hold on to for nothing.
        if (handwriting.medium() == Medium.INK) {
            for (Part part : glyph.makeup().parts()) {
                parts.add(new Given<>(
                        new ConfirmedPart(handwriting, glyph.region(), glyph.label(), part.name(), part.region()),
                        part.by(),
                        heldOut));
            }
        }
        Coding coding = glyph.makeup().coding();
        if (coding != null) {
            codes.add(new Given<>(Map.entry(glyph.label(), coding.spelling()), coding.by(), heldOut));
        }
    }

    private static <T> Stream<T> oldestFirst(List<Given<T>> all, boolean withHeldOut) {
        return all.stream()
                .filter(each -> withHeldOut || !each.heldOut())
                .sorted(Comparator.comparing(Given::time))
                .map(Given::value);
    }

    private record Given<T>(T value, Provenance by, boolean heldOut) {
        Instant time() {
            return by instanceof Provenance.Person person ? person.time() : Instant.EPOCH;
        }
    }
}
