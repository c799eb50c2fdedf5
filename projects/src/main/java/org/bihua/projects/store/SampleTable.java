package org.bihua.projects.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Sample;
import org.jdbi.v3.core.Handle;

/** The SQL of samples, within the caller's transaction. */
final class SampleTable {
    /** Leaves out the samples whose import has been undone. */
    static final String PRESENT = "intake_id NOT IN (SELECT id FROM intake WHERE hidden)";

    private SampleTable() {}

    static Origin originOf(ResultSet row) throws SQLException {
        return new Origin(
                row.getString("source"),
                row.getInt("source_index"),
                row.getString("writer"),
                row.getBoolean("synthesised"));
    }

    static Optional<Row> find(Handle db, long id) {
        return db.select("SELECT * FROM sample WHERE id = ? AND " + PRESENT, id)
                .map((row, context) -> new Row(
                        id,
                        row.getLong("intake_id"),
                        row.getObject("content_key", UUID.class),
                        originOf(row),
                        row.getBytes("annotation"),
                        Summary.of(row)))
                .findOne();
    }

    static Row get(Handle db, long id) {
        return find(db, id).orElseThrow(() -> missing(id));
    }

    static ProjectException missing(long id) {
        return new ProjectException(ProjectException.Reason.NO_SUCH_SAMPLE, "The project has no sample " + id + ".");
    }

    static Handwriting handwriting(Handle db, long id) {
        return HandwritingCodec.decode(db.select("SELECT content FROM handwriting WHERE id = ?", id)
                .mapTo(byte[].class)
                .one());
    }

    /** Gives a sample another annotation, and keeps its summary and the totals in step. */
    static void annotate(Handle db, Row row, byte[] annotation) {
        Summary summary = Summary.of(AnnotationCodec.decode(annotation));
        Superseded.keep(db, row, summary);
        db.execute(
                "UPDATE sample SET annotation = ?, text = ?, glyphs = ?, confirmed_glyphs = ?, certainty = ? WHERE id = ?",
                annotation,
                summary.text(),
                summary.glyphs(),
                summary.confirmedGlyphs(),
                summary.certainty(),
                row.id());
        db.execute("MERGE INTO revision VALUES (?, COALESCE((SELECT MAX(number) FROM revision), 0) + 1)", row.id());
        addToTotals(db, row.intake(), summary.tally().minus(row.summary().tally()));
    }

    static void addToTotals(Handle db, long intake, Status more) {
        db.execute(
                """
                UPDATE intake SET samples = samples + ?, confirmed_samples = confirmed_samples + ?,
                    glyphs = glyphs + ?, confirmed_glyphs = confirmed_glyphs + ?
                WHERE id = ?
                """,
                more.samples(),
                more.confirmedSamples(),
                more.glyphs(),
                more.confirmed(),
                intake);
    }

    /** A sample without its handwriting. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    record Row(long id, long intake, UUID key, Origin origin, byte[] encoded, Summary summary) {
        Annotation annotation() {
            return AnnotationCodec.decode(encoded);
        }

        Sample with(Handwriting handwriting) {
            return new Sample(id, origin, handwriting, annotation());
        }
    }
}
