package org.bihua.projects.annotation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What people have said of the inside of a glyph. A model's proposals are made when they are asked for, and never kept.
 *
 * @param parts within the glyph's ink; no two share any
 * @param dismissedBy who removed the part that the model proposes for this ink and label
 */
public record Makeup(List<Part> parts, @Nullable Provenance dismissedBy, @Nullable Coding coding) {
    public static final Makeup NONE = new Makeup(List.of(), null, null);

    public Makeup {
        parts = List.copyOf(parts);
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    public Makeup withParts(List<Part> others) {
        return new Makeup(others, dismissedBy, coding);
    }

    public Makeup withDismissal(@Nullable Provenance by) {
        return new Makeup(parts, by, coding);
    }

    public Makeup withCoding(@Nullable Coding other) {
        return new Makeup(parts, dismissedBy, other);
    }
}
