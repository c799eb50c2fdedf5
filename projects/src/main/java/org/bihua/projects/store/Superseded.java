package org.bihua.projects.store;

import java.util.HashMap;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** The annotations that versions of the data set hold, and that have been replaced since. */
final class Superseded {
    /** Stands for an annotation in which nothing was confirmed, which is no part of a version. */
    private static final byte[] UNCONFIRMED = {};

    private Superseded() {}

    /** Keeps a row's annotation for the latest version, if this is the first change since. */
    static void keep(Handle db, SampleTable.Row row, Summary replacement) {
        boolean wasConfirmed = row.summary().confirmedGlyphs() > 0;
        if (wasConfirmed || replacement.confirmedGlyphs() > 0) {
            db.execute(
                    """
                    INSERT INTO superseded SELECT ?, id, ? FROM data_version v
                    WHERE id = (SELECT MAX(id) FROM data_version) AND last_sample >= ?
                        AND NOT EXISTS (SELECT 1 FROM superseded WHERE sample_id = ? AND version_id >= v.id)
                    """,
                    row.id(),
                    wasConfirmed ? row.encoded() : UNCONFIRMED,
                    row.id(),
                    row.id());
        }
    }

    /** What a version has in place of the present annotations of these samples. */
    static Map<Long, byte[]> in(Handle db, long version, long[] samples) {
        Map<Long, byte[]> kept = new HashMap<>();
        // The version is tested here, so that H2 cannot take its index in place of the samples'.
        IdRuns.select(
                db,
                "SELECT sample_id, version_id, annotation FROM superseded WHERE sample_id BETWEEN ? AND ?"
                        + " ORDER BY sample_id, version_id",
                samples,
                row -> {
                    if (row.getLong(2) >= version) {
                        kept.putIfAbsent(row.getLong(1), row.getBytes(3));
                    }
                });
        return kept;
    }
}
