package org.bihua.projects.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.Review;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/**
 * Lists and counts samples without reading their ink. The table answers the first pages of a query that asks only whether
 * work is left, so that a large project opens at once; any other takes the {@link SampleIndex}.
 */
public final class SampleQueue {
    private static final String ENTRIES = "SELECT * FROM sample";
    /** So many rows are quickly skipped or sorted in the table. */
    private static final int FEW = 2000;

    private static final Map<QueueQuery.State, String> STATES_IN_TABLE = Map.of(
            QueueQuery.State.ANY, "",
            QueueQuery.State.UNCONFIRMED, " AND certainty <= 1",
            QueueQuery.State.CONFIRMED, " AND certainty = " + Summary.CONFIRMED);

    private final Database database;
    private final SampleIndex index;

    SampleQueue(Database database, SampleIndex index) {
        this.database = database;
        this.index = index;
    }

    public Status status() {
        return database.read(db -> db.select(
                        """
                        SELECT SUM(samples), SUM(confirmed_samples), SUM(glyphs), SUM(confirmed_glyphs)
                        FROM intake WHERE NOT hidden
                        """)
                .map((row, context) -> new Status(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4)))
                .one());
    }

    public List<QueueEntry> page(QueueQuery query, long offset, int limit) {
        if (isQuickInTable(query, offset)) {
            String sql = ENTRIES + clausesOf(query) + " OFFSET ? ROWS FETCH NEXT ? ROWS ONLY";
            return database.read(db ->
                    db.select(sql, offset, limit).map(SampleQueue::entryOf).list());
        }
        Selection found = index.samples(query);
        return database.read(db -> IntStream.range((int) Math.min(offset, found.size()), found.size())
                .limit(limit)
                .mapToObj(place -> find(db, found.id(place)))
                .flatMap(Optional::stream)
                .toList());
    }

    public long count(QueueQuery query) {
        if (!inTable(query)) {
            return index.samples(query).size();
        }
        Status status = status();
        return switch (query.state()) {
            case UNCONFIRMED -> status.samples() - status.confirmedSamples();
            case CONFIRMED -> status.confirmedSamples();
            default -> status.samples();
        };
    }

    /** The numbers of all samples that match, in the query's order. */
    public long[] ids(QueueQuery query) {
        Selection found = index.samples(query);
        return IntStream.range(0, found.size()).mapToLong(found::id).toArray();
    }

    public QueueEntry entry(long id) {
        return database.read(db -> find(db, id)).orElseThrow(() -> SampleTable.missing(id));
    }

    /** The writers by name, with their numbers of samples. The empty name stands for those who are not known. */
    public List<Tally> writers() {
        return tally(IndexBlock.Field.WRITER);
    }

    /** The source files by name, with their numbers of samples. The empty name stands for the writing pad. */
    public List<Tally> sources() {
        return tally(IndexBlock.Field.SOURCE);
    }

    /**
     * The first open glyph below a confidence in the samples after this one, going round at the end of the queue.
     *
     * @param after a sample as it was listed, since mending it may have moved it
     */
    public Optional<Doubt> nextDoubt(QueueQuery query, QueueEntry after, double below) {
        Selection queue = index.samples(query);
        float certainty = after.confirmed() ? Summary.CONFIRMED : (float) after.confidence();
        boolean byId = query.order() == QueueQuery.Order.IMPORTED;
        int passed = (int) IntStream.range(0, queue.size())
                .takeWhile(row -> (byId || queue.certainty(row) == certainty)
                        ? queue.id(row) <= after.id()
                        : queue.certainty(row) < certainty)
                .count();
        return IntStream.concat(IntStream.range(passed, queue.size()), IntStream.range(0, passed))
                .filter(row -> queue.certainty(row) < below && queue.id(row) != after.id())
                .boxed()
                .flatMap(row -> queue.glyphs(row).stream()
                        .filter(glyph -> glyph.open() && glyph.confidence() < below)
                        .map(glyph -> new Doubt(row, glyph.ref())))
                .findFirst();
    }

    private List<Tally> tally(IndexBlock.Field name) {
        Selection all = index.samples(QueueQuery.ALL);
        Map<String, long[]> counts = new HashMap<>();
        for (int place = 0; place < all.size(); place++) {
            counts.computeIfAbsent(all.text(name, place), first -> new long[1])[0]++;
        }
        return counts.entrySet().stream()
                .map(each -> new Tally(each.getKey(), each.getValue()[0]))
                .sorted(Comparator.comparing(Tally::name))
                .toList();
    }

    /** The table goes row by row through what it skips: the offset, and the samples of imports that are undone. */
    private boolean isQuickInTable(QueueQuery query, long offset) {
        if (!inTable(query) || offset > FEW) {
            return false;
        }
        boolean inOrder = byCertainty(query) || query.state() == QueueQuery.State.ANY;
        long hidden = database.read(db -> db.select("SELECT COALESCE(SUM(samples), 0) FROM intake WHERE hidden")
                .mapTo(long.class)
                .one());
        return hidden <= FEW && (inOrder || count(query) <= FEW);
    }

    private static boolean inTable(QueueQuery query) {
        return STATES_IN_TABLE.containsKey(query.state())
                && query.equals(new QueueQuery(query.order(), query.state(), ""));
    }

    /** Confirmed samples all have one certainty, so its index holds them in the order of import too. */
    private static boolean byCertainty(QueueQuery query) {
        return query.order() == QueueQuery.Order.DOUBTFUL_FIRST || query.state() == QueueQuery.State.CONFIRMED;
    }

    private static String clausesOf(QueueQuery query) {
        return " WHERE " + SampleTable.PRESENT + STATES_IN_TABLE.get(query.state()) + " ORDER BY "
                + (byCertainty(query) ? "certainty, id" : "id");
    }

    private static Optional<QueueEntry> find(Handle db, long id) {
        return db.select(ENTRIES + " WHERE id = ? AND " + SampleTable.PRESENT, id)
                .map(SampleQueue::entryOf)
                .findOne();
    }

    private static QueueEntry entryOf(ResultSet row, StatementContext context) throws SQLException {
        Summary summary = Summary.of(row);
        Annotation annotation = AnnotationCodec.decode(row.getBytes("annotation"));
        Review review = annotation.review();
        return new QueueEntry(
                row.getLong("id"),
                SampleTable.originOf(row),
                Medium.valueOf(row.getString("medium")),
                summary.text(),
                summary.glyphs(),
                summary.confirmedGlyphs(),
                Math.min(1, summary.certainty()),
                summary.confirmed(),
                (int) annotation.glyphs().stream()
                        .filter(glyph -> glyph.flag() != null)
                        .count(),
                review == null ? null : review.state());
    }

    /** A writer or a source, and how many samples it has. */
    public record Tally(String name, long count) {}

    /** A glyph that deserves a look, and the row that its sample now has in the queue. */
    public record Doubt(long row, GlyphRef glyph) {}
}
