package org.bihua.projects.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Origin;
import org.jdbi.v3.core.Handle;

/** Reads samples as a version of the data set holds them, those of undone imports too. It takes no lock. */
public final class VersionRows {
    /** The version that follows all others. */
    public static final long PRESENT = Long.MAX_VALUE;

    private final Database database;

    public VersionRows(Database database) {
        this.database = database;
    }

    /** Those of the samples that exist. One that had nothing confirmed may be left out. */
    public List<Row> rows(long version, long[] ids) {
        return database.read(db -> {
            List<Stored> now = new ArrayList<>();
            IdRuns.select(
                    db,
                    "SELECT id, intake_id, content_key, source, source_index, writer, synthesised, medium, annotation"
                            + " FROM sample WHERE id BETWEEN ? AND ?",
                    ids,
                    row -> now.add(new Stored(
                            row.getLong("id"),
                            row.getLong("intake_id"),
                            row.getObject("content_key", UUID.class),
                            SampleTable.originOf(row),
                            Medium.valueOf(row.getString("medium")),
                            row.getBytes("annotation"))));
            // In this order, an edit that is committed meanwhile has left what it replaced.
            Map<Long, byte[]> then = version == PRESENT ? Map.of() : Superseded.in(db, version, ids);
            return now.stream()
                    .<Row>mapMulti((row, found) -> {
                        byte[] annotation = then.getOrDefault(row.id(), row.annotation());
                        if (annotation.length > 0) {
                            found.accept(row.with(AnnotationCodec.decode(annotation)));
                        }
                    })
                    .toList();
        });
    }

    public Map<Long, Handwriting> handwriting(long[] ids) {
        return database.read(db -> {
            Map<Long, Handwriting> found = new HashMap<>();
            IdRuns.select(
                    db,
                    "SELECT id, content FROM handwriting WHERE id BETWEEN ? AND ?",
                    ids,
                    row -> found.put(row.getLong(1), HandwritingCodec.decode(row.getBytes(2))));
            return found;
        });
    }

    /** The samples whose confirmed work may have been edited between two versions. */
    public long[] editedBetween(long earlier, long later) {
        return database.read(db -> db.select(
                        "SELECT DISTINCT sample_id FROM superseded WHERE version_id >= ? AND version_id < ?"
                                + " ORDER BY sample_id",
                        earlier,
                        later)
                .mapTo(long.class)
                .withStream(ids -> ids.mapToLong(Long::longValue).toArray()));
    }

    /** Splits and versions speak of samples by number, so those up to this one are never given again. */
    static long lastWithSplit(Handle db) {
        return db.select("SELECT COALESCE(MAX(last_sample), 0) FROM split_mark")
                .mapTo(long.class)
                .one();
    }

    /** A sample without its handwriting. */
    public record Row(long id, long intake, UUID key, Origin origin, Medium medium, Annotation annotation) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Stored(long id, long intake, UUID key, Origin origin, Medium medium, byte[] annotation) {
        Row with(Annotation decoded) {
            return new Row(id, intake, key, origin, medium, decoded);
        }
    }
}
