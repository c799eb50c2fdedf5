package org.bihua.projects.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.Store;

/** Changes many glyphs, in any samples, as one step. A glyph whose ink or label is no longer as named is left alone. */
public final class BulkEdits {
    private final Store store;
    private final Editor editor;
    private final Supplier<Provenance.Person> signature;

    public BulkEdits(Store store, Editor editor, Supplier<Provenance.Person> signature) {
        this.store = store;
        this.editor = editor;
        this.signature = signature;
    }

    /** Gives the glyphs a label, and confirms them. */
    public Outcome relabel(Collection<GlyphRef> glyphs, String label) {
        return apply(Action.LABEL, glyphs, at -> new Edit.Label(at.line(), at.index(), label));
    }

    public Outcome confirm(Collection<GlyphRef> glyphs) {
        return apply(Action.CONFIRM, glyphs, at -> new Edit.ConfirmGlyph(at.line(), at.index()));
    }

    public Outcome flag(Collection<GlyphRef> glyphs, Flag.Kind kind, String remark) {
        return apply(Action.FLAG, glyphs, at -> new Edit.SetFlag(at.line(), at.index(), kind, remark));
    }

    public Outcome unflag(Collection<GlyphRef> glyphs) {
        return apply(Action.UNFLAG, glyphs, at -> new Edit.RemoveFlag(at.line(), at.index()));
    }

    private Outcome apply(Action action, Collection<GlyphRef> glyphs, Function<PlacedGlyph, Edit> editOf) {
        Provenance.Person by = signature.get();
        return store.journal().editAll(action, by, batch -> {
            List<GlyphRef> stale = new ArrayList<>();
            int applied = 0;
            for (Map.Entry<Long, Set<GlyphRef>> wanted :
                    GlyphRef.bySample(glyphs).entrySet()) {
                Set<GlyphRef> left = wanted.getValue();
                Optional<Sample> sample = batch.sample(wanted.getKey());
                List<Edit> edits = sample.stream()
                        .flatMap(PlacedGlyph::allIn)
                        .filter(placed -> left.remove(placed.ref()))
                        .map(editOf)
                        .toList();
                sample.ifPresent(found -> batch.put(found.id(), editor.edited(found, edits, by)));
                applied += edits.size();
                stale.addAll(left);
            }
            return new Outcome(applied, stale);
        });
    }

    /**
     * What became of the glyphs.
     *
     * @param applied how many are now as asked
     * @param stale those that had changed since they were named
     */
    public record Outcome(int applied, List<GlyphRef> stale) {
        public Outcome {
            stale = List.copyOf(stale);
        }
    }
}
