package org.bihua.projects.store;

import org.bihua.projects.annotation.Origin;
import org.jdbi.v3.core.Handle;

/** A sample as it is stored, to be carried to another project. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PackedSample(Origin origin, byte[] handwriting, byte[] annotation) {
    public static PackedSample of(Handle db, long id) {
        SampleTable.Row row = SampleTable.get(db, id);
        byte[] handwriting = db.select("SELECT content FROM handwriting WHERE id = ?", id)
                .mapTo(byte[].class)
                .one();
        return new PackedSample(row.origin(), handwriting, row.encoded());
    }

    public Arrival unpacked() {
        return new Arrival(origin, HandwritingCodec.decode(handwriting), AnnotationCodec.decode(annotation));
    }
}
