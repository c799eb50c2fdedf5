package org.bihua.engine.train;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs numbered jobs on all cores, and reports the share that is done. */
final class Tally {
    private Tally() {}

    static <T> List<T> map(int count, DoubleConsumer progress, IntFunction<T> job) {
        AtomicInteger done = new AtomicInteger();
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(index -> {
                    progress.accept((double) done.getAndIncrement() / count);
                    return job.apply(index);
                })
                .toList();
    }

    /** Reports a step's progress as a part of a longer one's. */
    static DoubleConsumer part(DoubleConsumer whole, double from, double to) {
        return share -> whole.accept(from + share * (to - from));
    }
}
