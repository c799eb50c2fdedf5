package org.bihua.projects.proof;

import org.jspecify.annotations.Nullable;

/**
 * Two characters that a model takes for each other, in either direction.
 *
 * @param glyphs how many glyphs of the one it read, or nearly read, as the other
 */
public record Confusion(String first, String second, int glyphs) {
    boolean has(@Nullable String label) {
        return first.equals(label) || second.equals(label);
    }
}
