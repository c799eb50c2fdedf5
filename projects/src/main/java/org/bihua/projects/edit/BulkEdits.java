package org.bihua.projects.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.Batch;
import org.bihua.projects.store.QueueQuery;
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

    /** Gives each glyph a label of its own, and confirms it. */
    public Outcome relabel(Map<GlyphRef, String> labels) {
        return apply(
                Action.LABEL,
                labels.keySet(),
                at -> new Edit.Label(at.line(), at.index(), Objects.requireNonNull(labels.get(at.ref()))));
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

    /** The glyphs within a query's filters that nobody has confirmed or flagged, other than in returned samples. */
    public Confirmable confirmable(QueueQuery query) {
        Set<Long> returned = LongStream.of(store.queue().ids(QueueQuery.ALL.with(QueueQuery.State.RETURNED)))
                .boxed()
                .collect(Collectors.toSet());
        return new Confirmable(
                store.index().glyphs(query).filter(glyph -> glyph.open() && !returned.contains(glyph.sample())));
    }

    /**
     * Confirms those of at least this confidence, and records that nobody looked at them. One that would no longer be
     * listed counts as stale. If {@code progress} throws, as it may to cancel, nothing is confirmed.
     */
    public Outcome confirmAbove(Confirmable glyphs, double threshold, DoubleConsumer progress) {
        Provenance.Bulk by = new Provenance.Bulk(signature.get(), (float) threshold);
        List<GlyphRef> refs = glyphs.refsAbove(threshold);
        return inOneStep(Action.CONFIRM_IN_BULK, by.person(), refs, progress, (batch, id, left) -> batch.annotation(id)
                .filter(annotation -> !annotation.returned())
                .map(annotation ->
                        annotation.withEachGlyph(glyph -> qualifies(glyph, by) && left.remove(GlyphRef.of(id, glyph))
                                ? glyph.withConfirmation(by)
                                : glyph)));
    }

    private static boolean qualifies(AnnotatedGlyph glyph, Provenance.Bulk by) {
        return !glyph.confirmed() && glyph.flag() == null && (float) glyph.confidence() >= by.threshold();
    }

    private Outcome apply(Action action, Collection<GlyphRef> glyphs, Function<PlacedGlyph, Edit> editOf) {
        Provenance.Person by = signature.get();
        return inOneStep(action, by, glyphs, done -> {}, (batch, id, left) -> batch.sample(id)
                .map(sample -> {
                    List<Edit> edits = PlacedGlyph.allIn(sample)
                            .filter(placed -> left.remove(placed.ref()))
                            .map(editOf)
                            .toList();
                    return editor.edited(sample, edits, by);
                }));
    }

    private Outcome inOneStep(
            Action action, Provenance.Person by, Collection<GlyphRef> glyphs, DoubleConsumer progress, Change change) {
        Map<Long, Set<GlyphRef>> bySample = GlyphRef.bySample(glyphs);
        int total = bySample.values().stream().mapToInt(Set::size).sum();
        return store.journal().editAll(action, by, batch -> {
            List<GlyphRef> stale = new ArrayList<>();
            double done = 0;
            for (Map.Entry<Long, Set<GlyphRef>> wanted : bySample.entrySet()) {
                progress.accept(done++ / bySample.size());
                change.of(batch, wanted.getKey(), wanted.getValue())
                        .ifPresent(after -> batch.put(wanted.getKey(), after));
                stale.addAll(wanted.getValue());
            }
            return new Outcome(total - stale.size(), stale);
        });
    }

    /** Makes a sample's new annotation, and takes each glyph that it finds out of {@code left}. */
    private interface Change {
        Optional<Annotation> of(Batch batch, long sample, Set<GlyphRef> left);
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
