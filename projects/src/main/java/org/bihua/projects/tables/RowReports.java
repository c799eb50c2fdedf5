package org.bihua.projects.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.classify.Method;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.CodeCandidate;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.structure.DetectedPart;
import org.bihua.engine.structure.StructureModel;
import org.bihua.engine.structure.StructureTable;
import org.bihua.projects.tables.RowReport.Confusion;

/** Tries the rows of the tables on confirmed glyphs. */
final class RowReports {
    private static final int MOST_GLYPHS = 120;

    private final GlyphFinder finder;
    private final Models models;

    RowReports(GlyphFinder finder, Models models) {
        this.finder = finder;
        this.models = models;
    }

    RowReport of(Table table, String key) {
        StructureTable structure = models.structure().table();
        return switch (table) {
            case HEADS_AND_TAILS -> report(structure.charactersOf(key), this::guideIn);
            case ASSIGNMENTS -> report(List.of(key), this::guideIn);
            case CODED_SUB_STRUCTURES -> report(models.codes().charactersWith(key), glyph -> idIn(glyph, key));
            case DICTIONARY, CONTRASTS -> report(List.of(key), this::readingOf);
        };
    }

    private RowReport report(List<String> characters, Function<ConfirmedGlyph, Optional<Trial>> test) {
        List<ConfirmedGlyph> glyphs = finder.draw(characters, MOST_GLYPHS, Set.of(Medium.values())).stream()
                .sorted(Comparator.comparing(glyph -> glyph.sample().origin().synthesised()))
                .toList();
        List<Trial> trials =
                glyphs.parallelStream().map(test).flatMap(Optional::stream).toList();
        Map<String, Integer> others = new TreeMap<>();
        trials.forEach(trial -> trial.other().ifPresent(other -> others.merge(other, 1, Integer::sum)));
        return new RowReport(
                characters,
                glyphs,
                trials.size(),
                trials.stream()
                        .filter(trial -> !trial.detected())
                        .map(Trial::glyph)
                        .toList(),
                others.entrySet().stream()
                        .map(other -> new Confusion(other.getKey(), other.getValue()))
                        .sorted(Comparator.comparingInt(Confusion::count).reversed())
                        .toList());
    }

    /** Detection knows the label. Confusion shows when the classifier's candidates stand in for it, as in reading. */
    private Optional<Trial> guideIn(ConfirmedGlyph glyph) {
        StructureModel structure = models.structure();
        Handwriting handwriting = glyph.handwriting();
        return structure
                .table()
                .guideOf(glyph.label())
                .filter(guide -> handwriting.medium() == Medium.INK)
                .map(guide -> new Trial(
                        glyph,
                        structure
                                .detect(handwriting, glyph.region(), glyph.label())
                                .isPresent(),
                        structure
                                .detect(
                                        handwriting,
                                        glyph.region(),
                                        Recognizer.of(models).with(Method.MQDF).classify(handwriting, glyph.region()))
                                .map(DetectedPart::name)
                                .filter(name -> !name.equals(guide.name()))));
    }

    /** A miss is a confusion if another id stands where the character's main code has this one. */
    private Optional<Trial> idIn(ConfirmedGlyph glyph, String id) {
        CodeTables codes = models.codes();
        List<String> read = Analysis.of(glyph.handwriting(), glyph.region())
                .code(codes.subStructures())
                .groups();
        return codes.mainCodeOf(glyph.label())
                .map(main -> new Trial(
                        glyph,
                        read.contains(id),
                        Optional.of(read.get(main.groups().indexOf(id)))
                                .filter(other -> !read.contains(id)
                                        && codes.subStructures().row(other).isPresent())));
    }

    private Optional<Trial> readingOf(ConfirmedGlyph glyph) {
        Optional<String> best = models.codeReader().read(glyph.handwriting(), glyph.region()).stream()
                .findFirst()
                .map(CodeCandidate::label);
        return Optional.of(new Trial(
                glyph, best.equals(Optional.of(glyph.label())), best.filter(label -> !label.equals(glyph.label()))));
    }

    private record Trial(ConfirmedGlyph glyph, boolean detected, Optional<String> other) {}
}
