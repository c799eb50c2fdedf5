package org.bihua.projects.annotation;

import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.engine.strokecode.StrokeCode;
import org.jspecify.annotations.Nullable;

/**
 * The stroke code that a person has given a glyph.
 *
 * @param analysis the form and the elements, as they were last edited
 * @param typed a code that overrules the one that the analysis spells
 */
public record Coding(Analysis analysis, @Nullable StrokeCode typed, Provenance by) {
    public Spelling spelling() {
        return typed == null ? analysis.spelling() : Spelling.of(typed);
    }
}
