package org.bihua.projects.rounds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.proposals.Proposer;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.store.Samples;
import org.bihua.projects.store.Store;

/** Has a new model read again all that is unconfirmed, the most doubtful first. */
final class Refresh {
    private static final int BATCH = 64;

    private Refresh() {}

    static void run(Store store, Supplier<Proposer> active, DoubleConsumer progress) {
        long[] ids =
                store.queue().ids(new QueueQuery(QueueQuery.Order.DOUBTFUL_FIRST, QueueQuery.State.UNCONFIRMED, ""));
        for (int from = 0; from < ids.length; from += BATCH) {
            Proposer proposer = active.get();
            double done = (double) from / ids.length;
            List<Samples.Proposal> proposals = Arrays.stream(ids, from, Math.min(ids.length, from + BATCH))
                    .parallel()
                    .mapToObj(id -> {
                        progress.accept(done);
                        return store.samples().find(id).map(sample -> proposalFor(sample, proposer));
                    })
                    .flatMap(Optional::stream)
                    .toList();
            store.samples().propose(proposals);
        }
    }

    private static Samples.Proposal proposalFor(Sample sample, Proposer proposer) {
        return new Samples.Proposal(
                sample.id(), sample.annotation(), proposer.propose(sample.handwriting(), sample.annotation()));
    }
}
