package org.bihua.projects.reports;

import java.util.List;
import java.util.Optional;
import org.bihua.projects.evaluation.Excerpt;

/**
 * The samples behind a figure.
 *
 * @param boundariesGiven whether the figure is about each glyph classified alone, and not about whole lines as read
 * @param character the one that all the marked glyphs are of, if the figure is about one
 */
public record Evidence(String title, List<Excerpt> excerpts, boolean boundariesGiven, Optional<String> character) {
    public Evidence {
        excerpts = List.copyOf(excerpts);
    }

    Evidence(String title, List<Excerpt> excerpts) {
        this(title, excerpts, false, Optional.empty());
    }

    public int glyphs() {
        return Excerpt.glyphsIn(excerpts);
    }

    public boolean hasLines() {
        return excerpts.stream().anyMatch(excerpt -> excerpt.line().task().lines());
    }

    public String count(Wording words) {
        return words.get(hasLines() ? "count.lines" : "count", glyphs(), excerpts.size());
    }
}
