package org.bihua.studio.makeup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bihua.engine.Models;
import org.bihua.engine.sample.Region;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.engine.strokecode.SubStructureCodes;
import org.bihua.engine.structure.StructureTable;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Coding;
import org.bihua.projects.annotation.Makeup;
import org.bihua.projects.annotation.Part;
import org.bihua.projects.proposals.Dissector;
import org.bihua.studio.canvas.Cutout;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Sheet;

/**
 * All that the lens shows of one glyph. Make it off the JavaFX thread.
 *
 * @param parts people's in their stored order, and then the model's
 * @param standard the dictionary's nearest code for the glyph's label
 */
record Dissection(
        Figure figure,
        Cutout cutout,
        List<ShownPart> parts,
        Analysis analysis,
        StrokeCode code,
        Optional<StrokeCode> standard,
        StructureTable table,
        SubStructureCodes subStructures) {
    /** With a {@code trial}, that is shown in the place of the glyph's own analysis and code. */
    static Dissection of(Models models, Sheet sheet, Figure figure, Optional<Analysis> trial) {
        AnnotatedGlyph glyph = figure.glyph();
        Cutout cutout = new Cutout(sheet, figure);
        List<ShownPart> parts = new ArrayList<>();
        for (Part part : glyph.makeup().parts()) {
            parts.add(new ShownPart(part.name(), part.region(), cutout.boundsOf(part.region()), false));
        }
        Dissector.proposedPart(models.structure(), sheet.handwriting(), glyph)
                .ifPresent(part ->
                        parts.add(new ShownPart(part.name(), part.region(), cutout.boundsOf(part.region()), true)));

        CodeTables tables = models.codes();
        Analysis analysis = trial.orElseGet(() -> Dissector.analysis(sheet.handwriting(), glyph));
        Coding coding = glyph.makeup().coding();
        Spelling spelling = coding == null || trial.isPresent() ? analysis.spelling() : coding.spelling();
        StrokeCode code = spelling.code(tables.subStructures());
        return new Dissection(
                figure,
                cutout,
                List.copyOf(parts),
                analysis,
                code,
                tables.nearestCodeOf(glyph.label(), code),
                models.structure().table(),
                tables.subStructures());
    }

    int line() {
        return figure.place().line();
    }

    int glyph() {
        return figure.place().glyph();
    }

    String label() {
        return figure.glyph().label();
    }

    Makeup makeup() {
        return figure.glyph().makeup();
    }

    Optional<ShownPart> proposal() {
        return parts.stream().filter(ShownPart::proposed).findFirst();
    }

    /** The part that has most of some ink, if any has some. */
    Optional<ShownPart> partWith(Region ink) {
        return parts.stream()
                .filter(part -> part.region().intersects(ink))
                .max(Comparator.comparingInt(
                        part -> part.region().intersection(ink).size()));
    }
}
