package org.bihua.projects.rounds;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.bihua.engine.Models;
import org.bihua.projects.proposals.Proposer;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.Store;
import org.bihua.projects.tables.CurrentTables;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The models in use. One round, or one change of model, has its turn at a time. */
final class ActiveModel {
    private final Store store;
    private final CurrentTables tables;
    private final AtomicBoolean taken = new AtomicBoolean();
    private volatile ModelFile file;
    private @Nullable Models loaded;

    ActiveModel(Store store, CurrentTables tables) {
        this.store = store;
        this.tables = tables;
        this.file = store.database().read(Activations::inUse);
    }

    ModelFile file() {
        return file;
    }

    /** Reads by the tables as they stand now. */
    Proposer proposer() {
        Proposer stored = stored();
        return new Proposer(tables.readingBy(stored.models()), stored.version());
    }

    /** As its file has it, which is read on first use. */
    synchronized Proposer stored() {
        if (loaded == null) {
            loaded = file.read(store.database().folder());
        }
        return new Proposer(loaded, file.version());
    }

    /** A round must be able to replace a damaged model. */
    Proposer storedOrStarter() {
        try {
            return stored();
        } catch (ProjectException damaged) {
            return new Proposer(Models.starter(), ModelShelf.STARTER);
        }
    }

    <T> T inTurn(Supplier<T> work) {
        if (taken.getAndSet(true)) {
            throw new ProjectException(ProjectException.Reason.BUSY, "A round is running already.");
        }
        try {
            return work.get();
        } finally {
            taken.set(false);
        }
    }

    /**
     * Takes a file into use, in one transaction with the record of it. The file must be on the disk: a kill then leaves
     * either the old model or the new.
     *
     * @param codes the learned dictionary entries that go with it; empty to keep the present ones
     */
    void change(ModelFile next, Models models, Optional<LearnedCodes> codes, Consumer<Handle> record) {
        codes.ifPresentOrElse(learned -> tables.learn(learned.entries(), record), () -> store.database()
                .run(record));
        synchronized (this) {
            loaded = models;
            file = next;
        }
    }

    /** Reads all that is unconfirmed again. */
    void refresh(DoubleConsumer progress) {
        try {
            Refresh.run(store, this::proposer, progress);
        } catch (CancellationException e) {
            // The model is active already. Proposals that are left name the older model that made them.
            return;
        }
    }
}
