package org.bihua.projects.benchmark;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** How long each of several runs took, by the clock and in the thread's own processor time. */
final class Timings {
    private final List<Double> wall = new ArrayList<>();
    private final List<Double> processor = new ArrayList<>();

    static Timings of(int runs, IntConsumer work) {
        Timings timings = new Timings();
        IntStream.range(0, runs).forEach(run -> timings.time(() -> work.accept(run)));
        return timings;
    }

    void time(Runnable work) {
        long used = processorNanos();
        long start = System.nanoTime();
        work.run();
        wall.add((System.nanoTime() - start) / 1e6);
        processor.add((processorNanos() - used) / 1e6);
    }

    void print(String what) {
        System.out.printf(
                Locale.ROOT, "%-42s %5d runs: %s; processor %s%n", what, wall.size(), of(wall), of(processor));
    }

    private static String of(List<Double> millis) {
        List<Double> sorted = millis.stream().sorted().toList();
        return String.format(
                Locale.ROOT,
                "median %5.1f, 99%% %5.1f ms",
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() * 99 / 100));
    }

    private static long processorNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
