package org.bihua.projects.teams;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.bihua.projects.store.PackedAnnotation;

/**
 * What a return holds: the annotation of every sample of its hand-out, in the same order, and no ink.
 *
 * @param copy names the project that it came from, since one hand-out can be received twice
 * @param time later than that of the copy's last return, whatever the clock says
 */
record ReturnFile(UUID handOut, UUID copy, Instant time, List<PackedAnnotation> annotations) {
    void write(Fields.Out out) throws IOException {
        out.id(handOut);
        out.id(copy);
        out.time(time);
        out.list(annotations, each -> {
            out.id(each.content());
            out.bytes(each.bytes());
        });
    }

    static ReturnFile read(Fields.In in) throws IOException {
        return new ReturnFile(
                in.id(), in.id(), in.time(), in.list(each -> new PackedAnnotation(each.id(), each.bytes())));
    }
}
