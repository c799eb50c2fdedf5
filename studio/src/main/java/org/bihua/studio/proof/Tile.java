package org.bihua.studio.proof;

import java.util.Optional;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.quality.Suspect;
import org.bihua.projects.store.GlyphFacts;
import org.bihua.studio.canvas.Standing;

/** One glyph of the grid, without its ink. */
record Tile(GlyphRef ref, boolean confirmed, double confidence, Optional<Flag.Kind> flag, Optional<Suspect> suspect) {
    static Tile of(GlyphFacts glyph) {
        return new Tile(
                glyph.ref(),
                glyph.confirmed(),
                glyph.confidence(),
                Optional.ofNullable(glyph.flag()),
                Optional.empty());
    }

    static Tile of(Suspect suspect) {
        return new Tile(suspect.ref(), true, 1, Optional.empty(), Optional.of(suspect));
    }

    Key key() {
        return new Key(ref.sample(), ref.ink(), suspect.map(Suspect::reason));
    }

    Standing standing() {
        return Standing.of(confirmed, confidence);
    }

    /** The other label that a suspect should probably have. A box has none. */
    Optional<String> suggestion() {
        return suspect.map(Suspect::suggestion).filter(other -> !other.equals(ref.label()));
    }

    /** What stays the same when the glyph is relabelled, confirmed or flagged. It may be a suspect on two counts. */
    record Key(long sample, long ink, Optional<Suspect.Reason> reason) {}
}
