package org.bihua.projects.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.projects.Project;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.projects.imports.ImportReport;
import org.bihua.projects.store.QueueEntry;
import org.bihua.projects.store.QueueQuery;

/** A project that a benchmark may change, and that is deleted afterwards. */
record ScratchProject(Project project) implements AutoCloseable {
    static ScratchProject empty() throws IOException {
        return new ScratchProject(Project.openOrCreate(Files.createTempDirectory("bihua")));
    }

    /** A copy of a closed project, with its models. */
    static ScratchProject copyOf(Path original) throws IOException {
        Path copy = Files.createTempDirectory("bihua");
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, copy.resolve(original.relativize(file)));
            }
        }
        return new ScratchProject(Project.open(copy));
    }

    /** Imports files that must all be sound and new, and returns their samples. */
    List<QueueEntry> add(List<Path> paths, ImportOptions options) {
        long before = project.status().samples();
        ImportReport report = project.importFiles(paths, options, ImportProgress.IGNORED);
        if (report.added() == 0 || report.known() > 0 || !report.problems().isEmpty()) {
            throw new IllegalArgumentException("Not all of " + paths + " is sound and new: " + report);
        }
        return project.queue(QueueQuery.ALL, before, (int) report.added());
    }

    @Override
    public void close() throws IOException {
        project.close();
        delete(project.folder());
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
