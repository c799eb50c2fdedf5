package org.bihua.projects.exports;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Transcript;
import org.bihua.projects.datasets.Split;

/** Counts what an export holds. */
final class Contents {
    /** A folder for each character makes as many sources as glyphs, which would fill both the memory and the card. */
    private static final int MAX_SOURCES = 1000;

    private static final String MORE = "…";

    private final Map<Split, Long> splits = new EnumMap<>(Split.class);
    private final Map<String, Long> classes = new HashMap<>();
    private final Map<String, Long> writers = new HashMap<>();
    private final Map<String, Long> sources = new HashMap<>();
    private boolean byFolder;
    private long samples;
    private long lines;
    private long synthesised;
    private long confirmedInBulk;
    private Credits labelledBy = Credits.NONE;
    private Credits boundedBy = Credits.NONE;
    private Credits confirmedBy = Credits.NONE;
    private Credits transcribedBy = Credits.NONE;

    void add(Excerpt excerpt) {
        Origin origin = excerpt.member().origin();
        samples++;
        synthesised += origin.synthesised() ? 1 : 0;
        splits.merge(excerpt.member().split(), 1L, Long::sum);
        writers.merge(excerpt.writer(), 1L, Long::sum);
        addSource(origin.source());
        for (Line line : excerpt.lines()) {
            lines++;
            line.glyphs().forEach(this::add);
            Transcript transcript = line.transcript();
            if (line.glyphs().isEmpty() && transcript != null) {
                transcribedBy = transcribedBy.plus(transcript.by());
            }
        }
    }

    ExportReport report(List<Loss> losses) {
        return new ExportReport(
                samples,
                lines,
                labelledBy.total(),
                synthesised,
                sorted(splits),
                sorted(classes),
                sorted(writers),
                sorted(sources),
                labelledBy,
                boundedBy,
                confirmedBy,
                confirmedInBulk,
                transcribedBy,
                losses);
    }

    private void add(AnnotatedGlyph glyph) {
        classes.merge(glyph.label(), 1L, Long::sum);
        labelledBy = labelledBy.plus(glyph.labelBy());
        boundedBy = boundedBy.plus(glyph.boundaryBy());
        confirmedBy = confirmedBy.plus(glyph.confirmedBy());
        confirmedInBulk += glyph.confirmedBy() instanceof Provenance.Bulk ? 1 : 0;
    }

    /** Names files until they are too many, and from then on what was imported: the first part of their paths. */
    private void addSource(String source) {
        if (sources.size() == MAX_SOURCES && !byFolder) {
            byFolder = true;
            Map<String, Long> files = Map.copyOf(sources);
            sources.clear();
            files.forEach((file, count) -> sources.merge(folderOf(file), count, Long::sum));
        }
        String name = byFolder ? folderOf(source) : source;
        sources.merge(sources.size() < MAX_SOURCES || sources.containsKey(name) ? name : MORE, 1L, Long::sum);
    }

    private static String folderOf(String source) {
        int end = source.indexOf('/');
        return end < 0 ? source : source.substring(0, end + 1);
    }

    private static <K extends Comparable<K>> Map<K, Long> sorted(Map<K, Long> counts) {
        return Collections.unmodifiableMap(new TreeMap<>(counts));
    }
}
