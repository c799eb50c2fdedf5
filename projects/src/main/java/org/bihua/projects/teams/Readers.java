package org.bihua.projects.teams;

import java.util.function.Supplier;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.proposals.Proposer;
import org.bihua.projects.proposals.SampleReader;
import org.bihua.projects.store.Batch;
import org.jspecify.annotations.Nullable;

/** Readers by the active model. Most merges leave no ink to read, and then neither model nor ink is unpacked. */
record Readers(Supplier<Proposer> proposer) {
    Supplier<SampleReader> of(Batch batch, long id) {
        return new Supplier<>() {
            private @Nullable SampleReader reader;

            @Override
            public SampleReader get() {
                if (reader == null) {
                    Sample sample = batch.sample(id).orElseThrow();
                    reader = proposer.get()
                            .readerOf(sample.handwriting(), sample.annotation().language());
                }
                return reader;
            }
        };
    }
}
