package org.bihua.projects.exports;

import org.bihua.projects.annotation.Provenance;
import org.jspecify.annotations.Nullable;

/** How many things came from people, from imported files and from models. */
public record Credits(long people, long imports, long models) {
    static final Credits NONE = new Credits(0, 0, 0);

    public long total() {
        return people + imports + models;
    }

    Credits plus(@Nullable Provenance by) {
        if (by instanceof Provenance.Model) {
            return new Credits(people, imports, models + 1);
        }
        if (by instanceof Provenance.Import) {
            return new Credits(people, imports + 1, models);
        }
        return by == null ? this : new Credits(people + 1, imports, models);
    }
}
