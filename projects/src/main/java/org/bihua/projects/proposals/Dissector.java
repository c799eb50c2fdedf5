package org.bihua.projects.proposals;

import java.util.Optional;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.structure.DetectedPart;
import org.bihua.engine.structure.StructureModel;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Coding;
import org.bihua.projects.annotation.Makeup;

/** Proposes what is inside a glyph, as far as no person has said. */
public final class Dissector {
    private Dissector() {}

    /** The guiding sub-structure that the model finds, unless a person has dismissed it, or named it or its ink. */
    public static Optional<DetectedPart> proposedPart(
            StructureModel model, Handwriting handwriting, AnnotatedGlyph glyph) {
        Makeup makeup = glyph.makeup();
        if (makeup.dismissedBy() != null) {
            return Optional.empty();
        }
        return model.detect(handwriting, glyph.region(), glyph.label()).filter(found -> makeup.parts().stream()
                .noneMatch(part ->
                        part.name().equals(found.name()) || part.region().intersects(found.region())));
    }

    /** The glyph's form and elements: a person's, or else the engine's. */
    public static Analysis analysis(Handwriting handwriting, AnnotatedGlyph glyph) {
        Coding coding = glyph.makeup().coding();
        return coding == null ? Analysis.of(handwriting, glyph.region()) : coding.analysis();
    }
}
