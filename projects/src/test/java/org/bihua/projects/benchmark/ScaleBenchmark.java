package org.bihua.projects.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.bihua.projects.Project;
import org.bihua.projects.exports.ExportFormat;
import org.bihua.projects.exports.ExportOptions;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;

/**
 * Times the work that goes through a whole project. Run it in a small heap to see that none of it holds the project in
 * memory. Arguments: a project to spoil, and a file that is new to it.
 */
public final class ScaleBenchmark {
    private ScaleBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path scratch = Files.createTempDirectory("bihua");
        try (Project project = Project.open(Path.of(arguments[0]))) {
            System.out.println(project.status());
            time(
                    "import of one file",
                    () -> project.importFiles(
                            List.of(Path.of(arguments[1])), ImportOptions.DEFAULT, ImportProgress.IGNORED));
            time("freezing", () -> project.datasets().freeze(done -> {}));
            time(
                    "export as POT",
                    () -> project.export(ExportOptions.of(ExportFormat.POT), scratch.resolve("export"), done -> {}));
            time("backup", () -> project.safety().backUp());
            time("check", () -> project.safety().check(done -> {}).forEach(System.out::println));
        } finally {
            ScratchProject.delete(scratch);
        }
    }

    private static void time(String what, Runnable work) {
        Duration used = processorTime();
        long start = System.nanoTime();
        work.run();
        double wall = (System.nanoTime() - start) / 1e9;
        double processor = processorTime().minus(used).toMillis() / 1e3;
        System.gc();
        System.out.printf(
                Locale.ROOT,
                "%-20s %6.1f s; processor %6.1f s; %4.0f MB of heap in use afterwards%n",
                what,
                wall,
                processor,
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
