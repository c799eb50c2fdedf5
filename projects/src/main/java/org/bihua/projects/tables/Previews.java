package org.bihua.projects.tables;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.classify.Method;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.tables.Preview.Accuracy;
import org.bihua.projects.tables.Preview.Measure;

/** Works out what an edit would do, on a draw of the confirmed glyphs of the characters that it bears on. */
final class Previews {
    private static final int MOST_GLYPHS = 300;

    private final GlyphFinder finder;
    private final Models before;
    private final Models after;
    private final BooleanSupplier wanted;

    Previews(GlyphFinder finder, Models before, Models after, BooleanSupplier wanted) {
        this.finder = finder;
        this.before = before;
        this.after = after;
        this.wanted = wanted;
    }

    Preview of(List<RowChange> rows) {
        List<String> guided = after.structure()
                .table()
                .charactersChangedFrom(before.structure().table());
        List<String> coded = union(after.codes().charactersChangedFrom(before.codes()), contrasted(rows));
        Map<StrokeCode, List<String>> old = before.codes().duplicates();
        Map<StrokeCode, List<String>> now = after.codes().duplicates();
        List<ConfirmedGlyph> ink = finder.draw(guided, MOST_GLYPHS, Set.of(Medium.INK));
        List<ConfirmedGlyph> all =
                finder.draw(union(coded, rivalsOf(Set.copyOf(coded), old, now)), MOST_GLYPHS, Set.of(Medium.values()));
        return new Preview(
                rows,
                union(guided, coded),
                onlyIn(now, old),
                onlyIn(old, now),
                Stream.of(
                                accuracy(Measure.DETECTION, ink, Previews::detects),
                                accuracy(Measure.STRUCTURAL, ink, Previews::readsByStructure),
                                accuracy(Measure.CODE, all, Previews::readsByCode))
                        .filter(accuracy -> accuracy.glyphs() > 0)
                        .toList());
    }

    private static List<String> contrasted(List<RowChange> rows) {
        return rows.stream()
                .filter(row -> row.table() == Table.CONTRASTS)
                .map(row -> (row.after().isEmpty() ? row.before() : row.after()).get(0))
                .toList();
    }

    /** What one character gains, those that share its code may lose. */
    private static List<String> rivalsOf(
            Set<String> labels, Map<StrokeCode, List<String>> old, Map<StrokeCode, List<String>> now) {
        return Stream.concat(old.values().stream(), now.values().stream())
                .filter(group -> group.stream().anyMatch(labels::contains))
                .flatMap(List::stream)
                .toList();
    }

    /** The groups that are in none of the others. A group that merely gets another code is the same duplicate. */
    private static Map<StrokeCode, List<String>> onlyIn(
            Map<StrokeCode, List<String>> groups, Map<StrokeCode, List<String>> others) {
        Map<String, List<String>> groupOf = new HashMap<>();
        others.values().forEach(group -> group.forEach(label -> groupOf.put(label, group)));
        Map<StrokeCode, List<String>> only = new LinkedHashMap<>(groups);
        only.values()
                .removeIf(group -> groupOf.getOrDefault(group.get(0), List.of()).containsAll(group));
        return Collections.unmodifiableMap(only);
    }

    private Accuracy accuracy(Measure measure, List<ConfirmedGlyph> glyphs, BiPredicate<Models, ConfirmedGlyph> right) {
        return new Accuracy(measure, glyphs.size(), count(before, glyphs, right), count(after, glyphs, right));
    }

    private int count(Models models, List<ConfirmedGlyph> glyphs, BiPredicate<Models, ConfirmedGlyph> right) {
        return (int) glyphs.parallelStream()
                .filter(glyph -> {
                    if (!wanted.getAsBoolean()) {
                        throw new CancellationException();
                    }
                    return right.test(models, glyph);
                })
                .count();
    }

    private static boolean detects(Models models, ConfirmedGlyph glyph) {
        return models.structure()
                .detect(glyph.handwriting(), glyph.region(), glyph.label())
                .isPresent();
    }

    private static boolean readsByStructure(Models models, ConfirmedGlyph glyph) {
        return Recognizer.of(models).with(Method.STRUCTURAL).classify(glyph.handwriting(), glyph.region()).stream()
                .limit(1)
                .anyMatch(best -> best.label().equals(glyph.label()));
    }

    private static boolean readsByCode(Models models, ConfirmedGlyph glyph) {
        return models.codeReader().read(glyph.handwriting(), glyph.region()).stream()
                .limit(1)
                .anyMatch(best -> best.label().equals(glyph.label()));
    }

    private static List<String> union(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
