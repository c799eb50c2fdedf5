package org.bihua.projects.quality;

import java.util.List;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.Origin;

/**
 * A confirmed glyph that is probably wrong.
 *
 * @param line where it stood when the list was made, from 0; and so {@code glyph} within that line
 * @param score from 0 to 1: for a label about the probability that it is wrong, and for a box how badly it fits
 * @param suggestions other labels, best first; none for a box
 */
public record Suspect(
        GlyphRef ref,
        Origin origin,
        int line,
        int glyph,
        Region region,
        Reason reason,
        double score,
        List<Candidate> suggestions) {
    public Suspect {
        suggestions = List.copyOf(suggestions);
    }

    public long sample() {
        return ref.sample();
    }

    public String label() {
        return ref.label();
    }

    /** The label that the glyph should probably have: for a box, the one that it has. */
    public String suggestion() {
        return suggestions.isEmpty() ? label() : suggestions.get(0).label();
    }

    /** What seems wrong. Narrow and wide are meant along the line. The names are stored, so they never change. */
    public enum Reason {
        LABEL,
        NARROW,
        WIDE,
        SMALL
    }
}
