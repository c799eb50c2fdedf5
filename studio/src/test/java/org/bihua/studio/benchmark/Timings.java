package org.bihua.studio.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The times of one kind of step, as a row of the table. */
final class Timings {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** Their work is no part of a step. */
    private static final Pattern BACKGROUND = Pattern.compile("bihua-(jobs|preparing)|ForkJoinPool.*|backup");

    private final String name;
    private final List<Double> waits = new ArrayList<>();
    private final List<Double> efforts = new ArrayList<>();

    Timings(String name) {
        this.name = name;
    }

    static void printHeading() {
        System.out.printf(
                "%-26s %5s %6s %6s %6s %6s | processor: %6s %6s%n",
                "ms", "times", "first", "median", "99%", "most", "median", "99%");
    }

    /** The processor time so far of the threads that a user waits for. Unlike the clock, it holds on a busy machine. */
    static double effort() {
        return Stream.of(THREADS.getThreadInfo(THREADS.getAllThreadIds()))
                .filter(thread -> thread != null
                        && !BACKGROUND.matcher(thread.getThreadName()).matches())
                .filter(thread -> thread.getThreadId() != Thread.currentThread().getId())
                .mapToDouble(thread -> Math.max(0, THREADS.getThreadCpuTime(thread.getThreadId())) / 1e6)
                .sum();
    }

    /** The step returns how long the user waited for it. */
    void add(DoubleSupplier step) {
        double before = effort();
        waits.add(step.getAsDouble());
        efforts.add(effort() - before);
    }

    int count() {
        return waits.size();
    }

    void print() {
        System.out.printf(
                "%-26s %5d %6.0f %6.0f %6.0f %6.0f | %17.0f %6.0f%n",
                name,
                count(),
                waits.get(0),
                quantile(waits, 0.5),
                quantile(waits, 0.99),
                quantile(waits, 1),
                quantile(efforts, 0.5),
                quantile(efforts, 0.99));
        if (Boolean.getBoolean("each")) {
            Stream.of(waits, efforts)
                    .forEach(times ->
                            System.out.println(times.stream().map(Math::round).toList()));
        }
    }

    private static double quantile(List<Double> times, double share) {
        return times.stream().sorted().toList().get((int) Math.ceil(share * times.size()) - 1);
    }
}
