package org.bihua.projects.quality;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.Snapshot;
import org.bihua.projects.store.Store;
import org.bihua.projects.store.SuspectTable;

/** The confirmed labels and boxes that are probably wrong. Safe to share between threads; every call blocks. */
public final class Suspects {
    /** The share of a search that copying the confirmed work takes. */
    private static final double COPYING = 0.05;

    private final Store store;
    private final SuspectTable table;
    private final Supplier<Provenance.Person> signature;
    private final AtomicBoolean searching = new AtomicBoolean();

    public Suspects(Store store, Supplier<Provenance.Person> signature) {
        this.store = store;
        this.table = new SuspectTable(store.database());
        this.signature = signature;
    }

    /**
     * Judges all the confirmed work, and keeps the results in place of the last. Editing can go on meanwhile.
     *
     * @param progress is told the share that is done, from 0 to 1, perhaps from several threads. If it throws a
     *     {@code CancellationException}, the search ends and the last results stay.
     */
    public void search(DoubleConsumer progress) {
        if (searching.getAndSet(true)) {
            throw new ProjectException(ProjectException.Reason.BUSY, "A search for suspects is already running.");
        }
        try (Snapshot snapshot = Snapshot.forSuspects(store.database(), share -> progress.accept(COPYING * share))) {
            Instant started = Instant.now();
            table.replace(Search.in(snapshot, share -> progress.accept(COPYING + (1 - COPYING) * share)), started);
        } finally {
            searching.set(false);
        }
    }

    /** When the last search that was finished began. */
    public Optional<Instant> searchedAt() {
        return table.searchedAt();
    }

    /**
     * The suspects that are not dismissed, worst first. A glyph is left out for as long as its ink or its label is not
     * what was judged, or it is flagged or unconfirmed.
     */
    public List<Suspect> open(int limit) {
        return list(false, limit);
    }

    /** Those of the last search that are dismissed, worst first. */
    public List<Suspect> dismissed(int limit) {
        return list(true, limit);
    }

    /** Says, as one step to undo, that these are right. Later searches leave them out too, until they are changed. */
    public void dismiss(List<Suspect> suspects) {
        mark(Action.DISMISS_SUSPECT, suspects, true);
    }

    /** Takes dismissals back, as one step to undo. */
    public void restore(List<Suspect> suspects) {
        mark(Action.RESTORE_SUSPECT, suspects, false);
    }

    private void mark(Action action, List<Suspect> suspects, boolean dismissed) {
        List<SuspectTable.Key> keys = suspects.stream()
                .map(suspect ->
                        new SuspectTable.Key(suspect.ref(), suspect.reason().name()))
                .toList();
        store.journal().editAll(action, signature.get(), batch -> SuspectTable.mark(batch, keys, dismissed));
    }

    private List<Suspect> list(boolean dismissed, int limit) {
        return table.current(dismissed, limit).stream()
                .map(found -> new Suspect(
                        found.finding().glyph(),
                        found.origin(),
                        found.line(),
                        found.index(),
                        found.region(),
                        Suspect.Reason.valueOf(found.finding().reason()),
                        found.finding().score(),
                        found.finding().suggestions()))
                .toList();
    }
}
