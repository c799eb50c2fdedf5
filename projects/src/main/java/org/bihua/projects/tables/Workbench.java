package org.bihua.projects.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bihua.engine.Models;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.Correction;
import org.bihua.engine.strokecode.TolerantCodeSuggestion;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.Store;

/**
 * Edits a project's tables, and shows how they fare on its confirmed glyphs. Safe to share between threads. Figures are
 * taken on a bounded draw of glyphs, so that each call takes seconds at most.
 */
public final class Workbench {
    private static final int MOST_CORRECTED_SAMPLES = 1000;

    private final Store store;
    private final CurrentTables tables;
    private final Supplier<Models> models;
    private final Supplier<Provenance.Person> signature;
    private final GlyphFinder finder;

    /** For {@code Project}, which hands out its own. */
    public Workbench(
            Store store, CurrentTables tables, Supplier<Models> models, Supplier<Provenance.Person> signature) {
        this.store = store;
        this.tables = tables;
        this.models = models;
        this.signature = signature;
        this.finder = new GlyphFinder(store);
    }

    /**
     * Makes an edit as one step of the journal, and returns the tables as they now stand.
     *
     * @throws IllegalArgumentException if the edit is refused; nothing has changed then
     */
    public Tables apply(TableEdit edit) {
        tables.apply(edit, signature.get());
        return tables.get();
    }

    /** What {@link #apply} would do. It refuses the same edits. */
    public Preview preview(TableEdit edit) {
        return preview(edit, () -> true);
    }

    /**
     * The same, for as long as it is {@code wanted}, which is asked before each glyph and from any thread.
     *
     * @throws CancellationException once it is not
     */
    public Preview preview(TableEdit edit, BooleanSupplier wanted) {
        Models now = models.get();
        Tables before = new Tables(now.structure().table(), now.codes());
        Tables after = edit.applyTo(before);
        return new Previews(finder, now, CurrentTables.with(after, now), wanted)
                .of(tables.layers().changes(before, after).stream()
                        .map(change -> RowChange.of(change.shown()))
                        .toList());
    }

    /** The latest steps that edited tables, the newest first, with those that can still be redone. */
    public List<TableStep> history(int limit) {
        return store.journal().tableHistory(limit, TableStep.MOST_ROWS).stream()
                .map(TableStep::of)
                .toList();
    }

    /** Reports on the row of a sub-structure's name or id, or in the other tables of a character. */
    public RowReport report(Table table, String key) {
        return new RowReports(finder, models.get()).of(table, key);
    }

    /** Up to {@code limit} confirmed glyphs, taken from the characters in turn. */
    public List<ConfirmedGlyph> glyphsOf(List<String> characters, int limit) {
        return finder.draw(characters, limit, Set.of(Medium.values()));
    }

    /** Tolerant codes that would have spared people their latest corrections, the most frequent first. */
    public List<TolerantCodeSuggestion> suggestions() {
        List<Correction> corrections = new ArrayList<>();
        for (long id : store.journal().samplesChangedBy(Action.SET_CODE, MOST_CORRECTED_SAMPLES)) {
            store.samples().find(id).ifPresent(sample -> corrections.addAll(correctionsIn(sample)));
        }
        return TolerantCodeSuggestion.from(corrections, tables.get().codes().subStructures());
    }

    private static List<Correction> correctionsIn(Sample sample) {
        return sample.annotation().glyphs().stream()
                .flatMap(glyph -> Stream.ofNullable(glyph.makeup().coding())
                        .map(coding ->
                                new Correction(Analysis.of(sample.handwriting(), glyph.region()), coding.spelling())))
                .toList();
    }

    /** Writes a table as CSV. The file appears whole or not at all. */
    public void export(Table table, Path file) throws IOException {
        TableFile.write(table.form(), tables.get(), file);
    }

    /**
     * Reads a CSV file as an edit that replaces the whole table. Nothing changes until that is applied.
     *
     * @throws IOException naming the file, the row and the cause
     */
    public TableEdit read(Table table, Path file) throws IOException {
        return TableFile.read(table.form(), tables.get(), file);
    }
}
