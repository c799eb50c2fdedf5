package org.bihua.projects.store;

import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/**
 * An annotation as it is stored, to be carried to another project that holds its sample.
 *
 * @param content the sample's {@link ContentKey}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PackedAnnotation(UUID content, byte[] bytes) {
    /** Those of the samples that a project was {@linkplain Store#furnish furnished} with. */
    public static List<PackedAnnotation> first(Handle db, int count) {
        return db.select("SELECT content_key, annotation FROM sample ORDER BY id FETCH FIRST ? ROWS ONLY", count)
                .map((row, context) -> new PackedAnnotation(row.getObject(1, UUID.class), row.getBytes(2)))
                .list();
    }
}
