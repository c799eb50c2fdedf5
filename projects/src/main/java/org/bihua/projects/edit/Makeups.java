package org.bihua.projects.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Makeup;
import org.bihua.projects.annotation.Part;

/** Carries parts and codes through an edit. They describe ink, so they follow it, whatever the edit does to glyphs. */
final class Makeups {
    private final Map<Region, AnnotatedGlyph> described = new LinkedHashMap<>();

    Makeups(Annotation before) {
        before.glyphs().stream().filter(glyph -> !glyph.makeup().isEmpty()).forEach(this::put);
    }

    void put(AnnotatedGlyph glyph) {
        described.put(glyph.region(), glyph);
    }

    Line onto(Line line) {
        return line.withGlyphs(line.glyphs().stream()
                .map(glyph -> glyph.withMakeup(makeupOf(glyph)))
                .toList());
    }

    private Makeup makeupOf(AnnotatedGlyph glyph) {
        AnnotatedGlyph sameInk = described.get(glyph.region());
        if (sameInk == null) {
            // A code counts all the ink of its glyph, so it is not true of any other.
            return Makeup.NONE.withParts(partsMostlyIn(glyph.region()));
        }
        return sameInk.label().equals(glyph.label())
                ? sameInk.makeup()
                : sameInk.makeup().withDismissal(null);
    }

    private List<Part> partsMostlyIn(Region ink) {
        List<Part> parts = new ArrayList<>();
        for (AnnotatedGlyph glyph : described.values()) {
            for (Part part : glyph.makeup().parts()) {
                Region kept = part.region().intersection(ink);
                if (2 * kept.size() > part.region().size()) {
                    parts.add(new Part(part.name(), kept, part.by()));
                }
            }
        }
        return parts;
    }
}
