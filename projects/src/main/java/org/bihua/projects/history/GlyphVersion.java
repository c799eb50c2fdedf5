package org.bihua.projects.history;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.store.Step;

/**
 * One state of a glyph's ink.
 *
 * @param step what brought it about; none for the state that the sample came in with, and for a round's new reading
 * @param glyphs those that held any of the ink: several before a join, a larger one before a cut, none for noise
 * @param restore the edit that brings it back
 */
public record GlyphVersion(Optional<Step> step, List<AnnotatedGlyph> glyphs, Edit.Restore restore) {
    public String text() {
        return glyphs.stream().map(AnnotatedGlyph::label).collect(Collectors.joining());
    }
}
