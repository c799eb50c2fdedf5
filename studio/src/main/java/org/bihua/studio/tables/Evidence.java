package org.bihua.studio.tables;

import java.util.List;
import java.util.stream.Stream;
import org.bihua.engine.strokecode.SubStructureCodes;
import org.bihua.projects.Project;
import org.bihua.projects.tables.ConfirmedGlyph;
import org.bihua.projects.tables.RowReport;
import org.bihua.projects.tables.Table;

/** What the project's confirmed glyphs say of one row. */
record Evidence(List<Specimen> specimens, int tried, int detected, List<RowReport.Confusion> confusions) {
    private static final int MOST_SPECIMENS = 12;

    /** Tries a row on the project's glyphs, which takes a while. */
    static Evidence on(Subject subject, Project project) {
        RowReport report = project.workbench().report(subject.table(), subject.key());
        SubStructureCodes coded = project.tables().codes().subStructures();
        // Misses teach most, so they get up to half of the places, and more if there is nothing else to show.
        List<ConfirmedGlyph> missed = report.missed();
        Stream<Specimen> others = report.glyphs().stream()
                .filter(glyph -> !missed.contains(glyph))
                .limit(MOST_SPECIMENS - Math.min(missed.size(), MOST_SPECIMENS / 2))
                .map(glyph -> Specimen.of(glyph, false));
        return new Evidence(
                Stream.concat(others, missed.stream().map(glyph -> Specimen.of(glyph, true)))
                        .limit(MOST_SPECIMENS)
                        .toList(),
                report.tried(),
                report.detected(),
                report.confusions().stream()
                        .map(confusion -> named(confusion, coded))
                        .toList());
    }

    /** A sub-structure's shape says more than its id. */
    private static RowReport.Confusion named(RowReport.Confusion confusion, SubStructureCodes coded) {
        return coded.row(confusion.with())
                .map(part -> new RowReport.Confusion(part.name(), confusion.count()))
                .orElse(confusion);
    }

    double rate() {
        return (double) detected / tried;
    }

    /** A row, as the workbench names it. */
    record Subject(Table table, String key) {}
}
