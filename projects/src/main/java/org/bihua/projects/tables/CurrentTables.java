package org.bihua.projects.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bihua.engine.Models;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.engine.structure.StructureTable;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.store.Store;
import org.bihua.projects.store.TableRows;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** A project's tables as they stand. They are put together again only after a step or a round has changed them. */
public final class CurrentTables {
    private final Store store;
    private long revision;
    private @Nullable Layers layers;
    private @Nullable Tables tables;
    private @Nullable Models given;
    private @Nullable Models reading;

    public CurrentTables(Store store) {
        this.store = store;
    }

    public synchronized Tables get() {
        Layers now = layers();
        if (tables == null) {
            tables = new Tables(now.structure(), now.codes());
        }
        return tables;
    }

    /** The models with these tables in place of their own. */
    @SuppressWarnings("ReferenceEquality") // Models have no other equality.
    public synchronized Models readingBy(Models models) {
        Layers now = layers();
        if (reading == null || models != given) {
            given = models;
            reading = now.isShipped() && models.structure().table().equals(StructureTable.shipped())
                    ? models
                    : with(get(), models);
        }
        return reading;
    }

    /** The tables as they would be if a round had learned these entries. */
    public synchronized Tables having(Map<String, List<Spelling>> learned) {
        return get().with(new Layers(layers().edited(), learned).codes());
    }

    /** The shipped tables under these edited rows and learned entries. */
    public static Tables of(Map<TableRows.Key, List<String>> edited, Map<String, List<Spelling>> learned) {
        Layers layers = new Layers(edited, learned);
        return new Tables(layers.structure(), layers.codes());
    }

    /** Puts these entries in place of those learned before, in one transaction with the record of their round. */
    public void learn(Map<String, List<Spelling>> learned, Consumer<Handle> round) {
        store.database().run(db -> {
            round.accept(db);
            TableRows.replaceLearned(db, mapped(learned, Spelling::toString));
        });
        synchronized (this) {
            use(null);
        }
    }

    public static Models with(Tables tables, Models models) {
        return models.with(models.structure().with(tables.structure())).with(tables.codes());
    }

    void apply(TableEdit edit, Provenance.Person by) {
        store.journal().editTables(by, edited -> {
            Layers now = new Layers(edited, layers().learned());
            Tables before = new Tables(now.structure(), now.codes());
            return now.changes(before, edit.applyTo(before));
        });
    }

    synchronized Layers layers() {
        long latest = store.journal().tablesRevision();
        Layers now = layers;
        if (now == null || revision != latest) {
            now = new Layers(
                    store.journal().editedRows(),
                    now == null ? mapped(store.database().read(TableRows::learned), Spelling::parse) : now.learned());
            revision = latest;
            if (!now.equals(layers)) {
                use(now);
            }
        }
        return now;
    }

    private void use(@Nullable Layers changed) {
        layers = changed;
        tables = null;
        reading = null;
    }

    private static <A, B> Map<String, List<B>> mapped(Map<String, List<A>> rows, Function<A, B> conversion) {
        Map<String, List<B>> mapped = new HashMap<>();
        rows.forEach((label, items) ->
                mapped.put(label, items.stream().map(conversion).toList()));
        return mapped;
    }
}
