package org.bihua.projects.history;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Makeup;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.store.Samples;
import org.bihua.projects.store.Step;
import org.jspecify.annotations.Nullable;

/** Tells a glyph's past from the journal. Glyphs come and go with cuts and joins, so it is their ink that is followed. */
public final class History {
    private final Samples samples;

    public History(Samples samples) {
        this.samples = samples;
    }

    /** The states that the glyph's ink has been in, the present one first. Steps that are undone are left out. */
    public List<GlyphVersion> of(PlacedGlyph glyph) {
        long id = glyph.sample().id();
        Trail trail = new Trail(glyph.glyph().region());
        samples.forEachChange(id, change -> {
            trail.note(Optional.empty(), change.before());
            trail.note(Optional.of(change.step()), change.after());
        });
        trail.note(Optional.empty(), samples.get(id).annotation());
        return List.copyOf(trail.versions);
    }

    private static final class Trail {
        private final Region ink;
        private final Deque<GlyphVersion> versions = new ArrayDeque<>();
        private @Nullable List<Gist> last;

        Trail(Region ink) {
            this.ink = ink;
        }

        void note(Optional<Step> step, Annotation annotation) {
            List<AnnotatedGlyph> glyphs = annotation.glyphsIn(ink);
            List<Gist> gist = glyphs.stream().map(Gist::of).toList();
            if (!gist.equals(last)) {
                versions.addFirst(new GlyphVersion(step, glyphs, new Edit.Restore(annotation, ink)));
                last = gist;
            }
        }
    }

    /** What makes a state a new one. A model's new confidences in the same label do not. */
    private record Gist(
            Region region, String label, @Nullable Provenance confirmedBy, Makeup makeup, @Nullable Flag flag) {
        static Gist of(AnnotatedGlyph glyph) {
            return new Gist(glyph.region(), glyph.label(), glyph.confirmedBy(), glyph.makeup(), glyph.flag());
        }
    }
}
