package org.bihua.projects.rounds;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.bihua.projects.store.Database;
import org.jdbi.v3.core.Handle;

/** The record of rounds. */
final class RoundTable {
    private final Database database;

    RoundTable(Database database) {
        this.database = database;
    }

    List<Round> all() {
        return database.read(db -> db.select("SELECT * FROM round ORDER BY number")
                .map((row, context) -> new Round(
                        row.getInt("number"),
                        row.getObject("started_at", Instant.class),
                        Duration.ofMillis(row.getLong("took_ms")),
                        row.getLong("glyphs"),
                        HeldOut.valueOf(row.getString("held_out")),
                        row.getInt("baseline"),
                        comparisonsOf(db, row.getInt("number")),
                        row.getBoolean("activated")))
                .list());
    }

    /** The latest model file. */
    ModelShelf.Kept lastKept() {
        return database.read(db -> db.select(
                        "SELECT * FROM round WHERE model_version IS NOT NULL ORDER BY number DESC FETCH FIRST ROW ONLY")
                .map((row, context) -> new ModelShelf.Kept(row.getInt("number"), row.getInt("model_version")))
                .findOne()
                .orElse(ModelShelf.Kept.NOTHING));
    }

    static void add(Handle db, Round round, int modelVersion) {
        db.execute(
                "INSERT INTO round VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                round.number(),
                round.started(),
                round.took().toMillis(),
                round.glyphs(),
                round.heldOut().name(),
                round.baseline(),
                round.activated(),
                modelVersion);
        for (Comparison comparison : round.comparisons()) {
            db.execute(
                    "INSERT INTO comparison VALUES (?, ?, ?, ?, ?)",
                    round.number(),
                    comparison.measure().name(),
                    comparison.characters(),
                    comparison.before(),
                    comparison.after());
        }
    }

    private static List<Comparison> comparisonsOf(Handle db, int round) {
        return db.select("SELECT * FROM comparison WHERE round_number = ?", round)
                .map((row, context) -> new Comparison(
                        Comparison.Measure.valueOf(row.getString("measure")),
                        row.getInt("characters"),
                        row.getInt("right_before"),
                        row.getInt("right_after")))
                .withStream(all ->
                        all.sorted(Comparator.comparing(Comparison::measure)).toList());
    }
}
