package org.bihua.projects.store;

import java.util.UUID;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Origin;

/** A sample on its way into the store. Making one does the packing, so that can run on all cores. */
public final class Arrival {
    final UUID key;
    final Origin origin;
    final Medium medium;
    final byte[] content;
    final byte[] annotation;
    final Summary summary;
    final Standing standing;

    public Arrival(Origin origin, Handwriting handwriting, Annotation annotation) {
        this.key = ContentKey.of(handwriting);
        this.origin = origin;
        this.medium = handwriting.medium();
        this.content = HandwritingCodec.encode(handwriting);
        this.annotation = AnnotationCodec.encode(annotation);
        this.summary = Summary.of(annotation);
        this.standing = Standing.of(annotation);
    }
}
