package org.bihua.projects.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.bihua.engine.layout.SampleKind;
import org.bihua.projects.formats.input.Walk;

/** Streams the samples in files, folders and zips: in the order given, and by name within a folder or zip. */
public final class SampleFiles {
    private SampleFiles() {}

    /**
     * Reads every sample under the paths. Bad input goes to the listener and is never thrown.
     *
     * @param kind what the samples hold, or {@code AUTO} to go by the files
     */
    public static void read(List<Path> paths, SampleKind kind, Labels labels, SampleListener listener) {
        try (Walk walk = new Walk((path, problem) -> listener.failure(Failure.of(path, problem)))) {
            Plan plan = new Plan(labels, listener);
            paths.forEach(path -> plan.add(path, walk.filesUnder(path)));
            List<Plan.Entry> entries = plan.entries();
            long total =
                    entries.stream().mapToLong(entry -> entry.file().size()).sum();
            long done = 0;
            for (Plan.Entry entry : entries) {
                listener.file(entry.format().name(), plan.labelFormatOf(entry));
                long before = done;
                long size = entry.file().size();
                DoubleConsumer progress = share -> listener.progress((before + share * size) / Math.max(1, total));
                new EntryReader(entry, kind, labels, listener, progress).read();
                progress.accept(1);
                done += size;
            }
        }
    }
}
