package org.bihua.studio.proof;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bihua.engine.sample.Region;
import org.bihua.engine.structure.DetectedPart;
import org.bihua.engine.structure.StructureModel;
import org.bihua.engine.structure.StructureTable;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Part;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.proposals.Dissector;

/** Finds one sub-structure in glyphs. It blocks, and is safe to share between threads. */
final class PartFinder {
    private final String name;
    private final StructureModel model;

    /** The project's own model looks only for the sub-structure that guides a character, which may be another. */
    private PartFinder(StructureModel whole, String name) {
        this.name = name;
        StructureTable table = whole.table();
        model = whole.with(StructureTable.of(
                table.row(name).stream().toList(),
                table.charactersOf(name).stream().collect(Collectors.toMap(label -> label, label -> List.of(name)))));
    }

    static Optional<PartFinder> of(Subject subject, Project project) {
        return subject instanceof Subject.OfPart part
                ? Optional.of(new PartFinder(project.models().structure(), part.name()))
                : Optional.empty();
    }

    String name() {
        return name;
    }

    /** The ink that a person has given the name, or else what the model proposes. */
    Optional<Region> inkIn(PlacedGlyph placed) {
        return placed.glyph().makeup().parts().stream()
                .filter(part -> part.name().equals(name))
                .map(Part::region)
                .findFirst()
                .or(() -> Dissector.proposedPart(model, placed.sample().handwriting(), placed.glyph())
                        .map(DetectedPart::region));
    }
}
