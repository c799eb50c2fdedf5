package org.bihua.projects.teams;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.proposals.Proposer;
import org.bihua.projects.rounds.Lineage;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.Batch;
import org.bihua.projects.store.Store;

/**
 * Where work is handed out, returned and merged. Every call blocks. One that throws, with a {@link TeamException} or
 * because its progress listener has, changes nothing.
 */
public final class Teams {
    private final Store store;
    private final Readers readers;
    private final Supplier<Provenance.Person> signature;

    public Teams(Store store, Supplier<Proposer> proposer, Supplier<Provenance.Person> signature) {
        this.store = store;
        this.readers = new Readers(proposer);
        this.signature = signature;
    }

    /** Makes a project of a hand-out, in a missing or empty folder. */
    public static HandOut receive(Path file, Path folder) {
        return Receiver.receive(file, folder);
    }

    /** How many samples {@link #handOut} would give. */
    public int count(Share share) {
        return new Giver(store).samplesOf(share).length;
    }

    /**
     * Writes samples to a file, with the project's tables. That is no step of the journal, and locks nothing.
     *
     * @param withModel whether the active model goes with them, so that the person gets the same proposals
     */
    public HandOut handOut(Share share, boolean withModel, Path file, DoubleConsumer progress) {
        Lineage lineage = withModel ? Lineage.of(store.database()) : Lineage.STARTER;
        return new Giver(store).handOut(share, lineage, signature.get(), file, progress);
    }

    /** What has been handed out, oldest first. */
    public List<HandOutState> handOuts() {
        return store.database().read(db -> HandOutTable.all(db).stream()
                .map(handOut -> MergeTable.stateOf(db, handOut))
                .toList());
    }

    /** The hand-out that this project was made from. */
    public Optional<HandOut> received() {
        return store.database().read(Receiver::received);
    }

    /** Writes the work on the received samples to a file, for their owner. It can be done again as work goes on. */
    public ReturnReport giveBack(Path file) {
        return Receiver.giveBack(store, signature.get().time(), file);
    }

    /** Merges a return as one step. One that holds nothing new is no step. */
    public MergeReport merge(Path file, DoubleConsumer progress) {
        ReturnFile content = TeamFile.RETURN.read(file, ReturnFile::read);
        return store.journal().editAll(Action.MERGE, signature.get(), batch -> new Merger(batch, file, content, readers)
                .run(progress));
    }

    /** The disagreements that wait for a decision, by sample. */
    public List<Disagreement> disagreements() {
        return store.database().read(DisagreementTable::open);
    }

    /** The sample as it stands now, or as it was returned; none if the merge has been undone and is gone. */
    public Optional<Sample> side(Disagreement disagreement, Side side) {
        Optional<Sample> ours = store.samples().find(disagreement.sample());
        return side == Side.OURS
                ? ours
                : store.database()
                        .read(db -> DisagreementTable.theirs(db, disagreement.id()))
                        .flatMap(theirs -> ours.map(sample -> sample.with(theirs)));
    }

    /** Decides for one side, as one step, and says how many of these were still open. */
    public int decide(List<Disagreement> disagreements, Side side) {
        return store.journal().editAll(Action.SETTLE, signature.get(), batch -> {
            int decided = 0;
            for (Disagreement each : disagreements) {
                if (DisagreementTable.isOpen(batch.db(), each.id())) {
                    DisagreementTable.close(batch.db(), each.id(), batch.step());
                    if (side == Side.THEIRS) {
                        concede(batch, each);
                    }
                    decided++;
                }
            }
            return decided;
        });
    }

    private void concede(Batch batch, Disagreement disagreement) {
        long sample = disagreement.sample();
        batch.put(
                sample,
                Concession.of(
                        batch.annotation(sample).orElseThrow(),
                        DisagreementTable.theirs(batch.db(), disagreement.id()).orElseThrow(),
                        Clash.of(disagreement),
                        readers.of(batch, sample)));
    }
}
