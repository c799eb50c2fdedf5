package org.bihua.projects.datasets;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bihua.projects.store.Database;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Keeps the writers' splits. New writers are placed when the splits are next asked for, so an import pays nothing. */
final class SplitTable {
    private final Database database;
    private @Nullable Splits splits;

    SplitTable(Database database) {
        this.database = database;
    }

    /** The splits of all samples so far. */
    synchronized Splits settled() {
        Splits known = splits != null ? splits : database.read(SplitTable::read).orElseGet(this::inherited);
        long last = database.read(db -> number(db, "SELECT COALESCE(MAX(id), 0) FROM sample"));
        if (last > known.last()) {
            List<Split> placed = known.writers().values().stream()
                    .filter(placing -> placing.knownAfter() != Splits.Placing.INHERITED)
                    .map(Splits.Placing::split)
                    .toList();
            long glyphs = database.read(db -> number(db, "SELECT COALESCE(SUM(glyphs), 0) FROM intake"));
            known = store(
                    new Splits(known.writers(), last, known.inheritedLast(), known.inheritedBySample()),
                    WriterDraw.draw(newcomers(known, last), placed, glyphs),
                    known.last());
        }
        splits = known;
        return known;
    }

    /** What the last round held out, if the project had rounds before it had splits. */
    private Splits inherited() {
        Splits none = new Splits(Map.of(), 0, 0, false);
        Optional<Map.Entry<String, Instant>> round = database.read(db -> db.select(
                        "SELECT held_out, started_at FROM round WHERE glyphs > 0 ORDER BY number DESC FETCH FIRST ROW ONLY")
                .map((row, context) -> Map.entry(row.getString(1), row.getObject(2, Instant.class)))
                .findOne());
        if (round.isEmpty() || round.get().getKey().equals("NOTHING")) {
            return none;
        }
        long last = database.read(db -> number(
                db,
                """
                SELECT COALESCE(MAX(id), 0) FROM sample WHERE intake_id IN
                    (SELECT i.id FROM intake i LEFT JOIN step s ON s.id = i.step_id WHERE s.id IS NULL OR made_at <= ?)
                """,
                round.get().getValue()));
        boolean bySample = round.get().getKey().equals("SAMPLES");
        List<WriterDraw.Newcomer> writers = newcomers(none, last);
        return store(
                new Splits(Map.of(), last, last, bySample),
                bySample ? WriterDraw.allInTraining(writers) : WriterDraw.inherit(writers),
                Splits.Placing.INHERITED);
    }

    private List<WriterDraw.Newcomer> newcomers(Splits known, long last) {
        return database.read(db -> db.select(
                        """
                        SELECT writer, SUM(glyphs), BOOL_OR(source <> '' AND NOT synthesised) FROM sample
                        WHERE id > ? AND id <= ? AND writer <> '' GROUP BY writer
                        """,
                        known.last(),
                        last)
                .map((row, context) -> new WriterDraw.Newcomer(row.getString(1), row.getLong(2), row.getBoolean(3)))
                .filter(writer -> !known.writers().containsKey(writer.name()))
                .list());
    }

    private Splits store(Splits mark, Map<String, Split> placed, long knownAfter) {
        return database.write(db -> {
            placed.forEach((writer, split) ->
                    db.execute("INSERT INTO writer_split VALUES (?, ?, ?)", writer, split.name(), knownAfter));
            db.execute("DELETE FROM split_mark");
            db.execute(
                    "INSERT INTO split_mark VALUES (?, ?, ?)",
                    mark.last(),
                    mark.inheritedLast(),
                    mark.inheritedBySample());
            return read(db).orElseThrow();
        });
    }

    private static Optional<Splits> read(Handle db) {
        Map<String, Splits.Placing> writers = db.select("SELECT writer, split, known_after FROM writer_split")
                .map((row, context) -> Map.entry(
                        row.getString(1), new Splits.Placing(Split.valueOf(row.getString(2)), row.getLong(3))))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
        return db.select("SELECT last_sample, inherited_last, inherited_by_sample FROM split_mark")
                .map((row, context) -> new Splits(writers, row.getLong(1), row.getLong(2), row.getBoolean(3)))
                .findOne();
    }

    private static long number(Handle db, String query, Object... arguments) {
        return db.select(query, arguments).mapTo(long.class).one();
    }
}
