package org.bihua.projects.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** How long each of several runs took. */
final class Timings {
    private final List<Double> millis = new ArrayList<>();

    static Timings of(int runs, IntConsumer work) {
        Timings timings = new Timings();
        IntStream.range(0, runs).forEach(run -> timings.time(() -> work.accept(run)));
        return timings;
    }

    void time(Runnable work) {
        long start = System.nanoTime();
        work.run();
        millis.add((System.nanoTime() - start) / 1e6);
    }

    void print(String what) {
        List<Double> sorted = millis.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "%-42s %6d runs: first %7.1f, median %7.1f, 99%% %7.1f, worst %7.1f ms%n",
                what,
                sorted.size(),
                millis.get(0),
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() * 99 / 100),
                sorted.get(sorted.size() - 1));
    }
}
