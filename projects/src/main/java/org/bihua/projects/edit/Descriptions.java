package org.bihua.projects.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Makeup;
import org.bihua.projects.annotation.Part;
import org.jspecify.annotations.Nullable;

/** Carries parts, codes and flags through an edit. They describe ink, so they follow it, whatever the edit does to glyphs. */
final class Descriptions {
    private final Map<Region, AnnotatedGlyph> described = new LinkedHashMap<>();

    Descriptions(Annotation before) {
        before.glyphs().stream().filter(AnnotatedGlyph::described).forEach(this::put);
    }

    void put(AnnotatedGlyph glyph) {
        described.put(glyph.region(), glyph);
    }

    Line onto(Line line) {
        return line.withGlyphs(line.glyphs().stream()
                .map(glyph -> glyph.withMakeup(makeupOf(glyph)).withFlag(flagOf(glyph.region())))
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

    /** Both halves of a cut keep the flag, and so does a join; a glyph that only gains a stroke does not take it. */
    private @Nullable Flag flagOf(Region ink) {
        AnnotatedGlyph sameInk = described.get(ink);
        if (sameInk != null) {
            return sameInk.flag();
        }
        return described.values().stream()
                .filter(old -> old.flag() != null
                        && 2 * old.region().intersection(ink).size()
                                > Math.min(old.region().size(), ink.size()))
                .findFirst()
                .map(AnnotatedGlyph::flag)
                .orElse(null);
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
