package org.bihua.projects.rounds;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.datasets.Version;
import org.bihua.projects.store.Database;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The record of rounds. An imported model has a number among them, as a round that learned from no glyph. */
final class RoundTable {
    private static final String VALIDATION = "comparison";
    private static final String TEST = "test_comparison";

    private final Database database;

    RoundTable(Database database) {
        this.database = database;
    }

    List<Round> all() {
        return withImported().stream().filter(round -> round.glyphs() > 0).toList();
    }

    List<Round> withImported() {
        return between(1, Integer.MAX_VALUE);
    }

    Optional<Round> find(int number) {
        return between(number, number).stream().findAny();
    }

    int nextNumber() {
        return database.read(db -> db.select("SELECT COALESCE(MAX(number), 0) + 1 FROM round")
                .mapTo(int.class)
                .one());
    }

    /** The names of the imported models' files, by number. */
    Map<Integer, String> imported() {
        return database.read(db -> db.select("SELECT number, file_name FROM imported_model")
                .map((row, context) -> Map.entry(row.getInt(1), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    Optional<RoundDetails> detailsOf(int number, Supplier<List<Version>> versions) {
        Map<Long, Version> byId = versions.get().stream().collect(Collectors.toMap(Version::id, version -> version));
        return database.read(db -> db.select("SELECT * FROM round_details WHERE number = ?", number)
                .map((row, context) -> new RoundDetails(
                        Objects.requireNonNull(byId.get(row.getLong("version_id"))),
                        row.getLong("seed"),
                        row.getString("medium") == null
                                ? Set.of(Medium.values())
                                : Set.of(Medium.valueOf(row.getString("medium"))),
                        row.getInt("base"),
                        row.getString("network"),
                        row.getString("model_hash"),
                        comparisonsIn(db, TEST, number),
                        db.select("SELECT sample_id FROM lent_sample WHERE round_number = ?", number)
                                .mapTo(long.class)
                                .set()))
                .findOne());
    }

    /** @param modelVersion that of the file in use after it; null if it changed nothing */
    static void add(Handle db, Round round, @Nullable Integer modelVersion) {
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
        addComparisons(db, VALIDATION, round.number(), round.comparisons());
    }

    static void addDetails(Handle db, int number, RoundDetails details) {
        db.execute(
                "INSERT INTO round_details VALUES (?, ?, ?, ?, ?, ?, ?)",
                number,
                details.version().id(),
                details.seed(),
                RoundSettings.soleOf(details.media()).map(Medium::name).orElse(null),
                details.base(),
                details.network(),
                details.modelHash());
        addComparisons(db, TEST, number, details.test());
        details.lent().forEach(sample -> db.execute("INSERT INTO lent_sample VALUES (?, ?)", number, sample));
    }

    static void addImported(Handle db, int number, String fileName) {
        add(db, new Round(number, Instant.now(), Duration.ZERO, 0, HeldOut.NOTHING, 0, List.of(), true), number);
        db.execute("INSERT INTO imported_model VALUES (?, ?)", number, fileName);
    }

    private List<Round> between(int first, int last) {
        return database.read(
                db -> db.select("SELECT * FROM round WHERE number BETWEEN ? AND ? ORDER BY number", first, last)
                        .map((row, context) -> new Round(
                                row.getInt("number"),
                                row.getObject("started_at", Instant.class),
                                Duration.ofMillis(row.getLong("took_ms")),
                                row.getLong("glyphs"),
                                HeldOut.valueOf(row.getString("held_out")),
                                row.getInt("baseline"),
                                comparisonsIn(db, VALIDATION, row.getInt("number")),
                                row.getBoolean("activated")))
                        .list());
    }

    private static void addComparisons(Handle db, String table, int round, List<Comparison> comparisons) {
        for (Comparison comparison : comparisons) {
            db.execute(
                    "INSERT INTO " + table + " VALUES (?, ?, ?, ?, ?)",
                    round,
                    comparison.measure().name(),
                    comparison.characters(),
                    comparison.before(),
                    comparison.after());
        }
    }

    private static List<Comparison> comparisonsIn(Handle db, String table, int round) {
        return db.select("SELECT * FROM " + table + " WHERE round_number = ?", round)
                .map((row, context) -> new Comparison(
                        Comparison.Measure.valueOf(row.getString("measure")),
                        row.getInt("characters"),
                        row.getInt("right_before"),
                        row.getInt("right_after")))
                .withStream(all ->
                        all.sorted(Comparator.comparing(Comparison::measure)).toList());
    }
}
