package org.bihua.projects.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Origin;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The results of the last search for suspects, and which suspects people have dismissed. */
public final class SuspectTable {
    private final Database database;

    public SuspectTable(Database database) {
        this.database = database;
    }

    /** Stores findings, which come worst first. They are nobody's work, and so no step of the journal. */
    public void replace(List<Finding> findings, Instant started) {
        database.run(db -> {
            db.execute("DELETE FROM suspect");
            db.execute("DELETE FROM suspect_search");
            db.execute("INSERT INTO suspect_search VALUES (?)", started);
            PreparedBatch rows = db.prepareBatch("INSERT INTO suspect VALUES (?, ?, ?, ?, ?, ?, ?)");
            int place = 0;
            for (Finding finding : findings) {
                GlyphRef glyph = finding.glyph();
                rows.add(
                        place++,
                        glyph.sample(),
                        glyph.ink(),
                        glyph.label(),
                        finding.reason(),
                        finding.score(),
                        encode(finding.suggestions()));
            }
            rows.execute();
        });
    }

    public Optional<Instant> searchedAt() {
        return database.read(db -> db.select("SELECT started_at FROM suspect_search")
                .map((row, context) -> row.getObject(1, Instant.class))
                .findOne());
    }

    /** The first findings, open or dismissed, whose glyphs are still as they were judged. */
    public List<Found> current(boolean dismissed, int limit) {
        return database.read(db -> {
            Set<Key> dismissals = dismissals(db);
            return db.select("SELECT * FROM suspect ORDER BY place")
                    .map((row, context) -> findingOf(row))
                    .withStream(findings -> findings.filter(finding ->
                                    dismissals.contains(new Key(finding.glyph(), finding.reason())) == dismissed)
                            .flatMap(finding ->
                                    SampleTable.find(db, finding.glyph().sample())
                                            .flatMap(row -> locate(finding, row))
                                            .stream())
                            .limit(limit)
                            .toList());
        });
    }

    /** Dismisses suspects or restores them within a step, and returns how many that changes. */
    public static int mark(Batch batch, List<Key> keys, boolean dismissed) {
        Set<Key> dismissals = dismissals(batch.db());
        List<Key> changed = keys.stream()
                .distinct()
                .filter(key -> dismissals.contains(key) != dismissed)
                .toList();
        for (Key key : changed) {
            GlyphRef glyph = key.glyph();
            batch.db()
                    .execute(
                            "INSERT INTO dismissal VALUES (?, ?, ?, ?, ?, ?)",
                            batch.step(),
                            glyph.sample(),
                            glyph.ink(),
                            glyph.label(),
                            key.reason(),
                            dismissed);
        }
        return changed.size();
    }

    private static Set<Key> dismissals(Handle db) {
        return db.select("SELECT d.* FROM dismissal d JOIN step s ON s.id = d.step_id WHERE NOT s.undone ORDER BY s.id")
                .reduceResultSet(new HashSet<>(), (keys, row, context) -> {
                    Key key = new Key(glyphOf(row), row.getString("reason"));
                    if (row.getBoolean("dismissed")) {
                        keys.add(key);
                    } else {
                        keys.remove(key);
                    }
                    return keys;
                });
    }

    private static Optional<Found> locate(Finding finding, SampleTable.Row row) {
        List<Line> lines = row.annotation().lines();
        for (int line = 0; line < lines.size(); line++) {
            List<AnnotatedGlyph> glyphs = lines.get(line).glyphs();
            for (int index = 0; index < glyphs.size(); index++) {
                AnnotatedGlyph glyph = glyphs.get(index);
                if (glyph.confirmed()
                        && glyph.flag() == null
                        && GlyphRef.of(row.id(), glyph).equals(finding.glyph())) {
                    return Optional.of(new Found(finding, row.origin(), line, index, glyph.region()));
                }
            }
        }
        return Optional.empty();
    }

    private static Finding findingOf(ResultSet row) throws SQLException {
        return new Finding(
                glyphOf(row),
                row.getString("reason"),
                row.getDouble("score"),
                ByteSource.decode(
                        row.getBytes("suggestions"), in -> in.list(() -> new Candidate(in.text(), in.real()))));
    }

    private static GlyphRef glyphOf(ResultSet row) throws SQLException {
        return new GlyphRef(row.getLong("sample_id"), row.getLong("ink"), row.getString("label"));
    }

    private static byte[] encode(List<Candidate> suggestions) {
        ByteSink out = new ByteSink();
        return out.list(suggestions, each -> out.text(each.label()).real((float) each.confidence()))
                .toBytes();
    }

    /** What a search holds against a glyph. */
    public record Finding(GlyphRef glyph, String reason, double score, List<Candidate> suggestions) {}

    /** A finding, and where its glyph now is. */
    public record Found(Finding finding, Origin origin, int line, int index, Region region) {}

    /** What a dismissal is about: to dismiss a glyph's label says nothing of its box. */
    public record Key(GlyphRef glyph, String reason) {}
}
