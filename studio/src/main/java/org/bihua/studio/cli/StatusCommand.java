package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.bihua.projects.Project;
import org.bihua.projects.store.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Counts what a project holds. */
@Command(name = "status", description = "Counts a project's samples and glyphs, and names its active model.")
final class StatusCommand implements Callable<Integer> {
    private static final String AS_JSON =
            "{\"samples\":%d,\"confirmedSamples\":%d,\"glyphs\":%d,\"confirmed\":%d,\"model\":%s}\n";
    private static final String AS_TEXT =
            "Samples: %,d, of which %,d confirmed%nGlyphs: %,d, of which %,d confirmed%nModel: %s%n";

    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private Path folder;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        try (Project project = Project.open(folder)) {
            Status status = project.status();
            int version = project.modelVersion();
            Object model = json || version > 0 ? version : "the starter";
            main.console()
                    .result(String.format(
                            Locale.ROOT,
                            json ? AS_JSON : AS_TEXT,
                            status.samples(),
                            status.confirmedSamples(),
                            status.glyphs(),
                            status.confirmed(),
                            model));
        }
        return main.console().exitCode();
    }
}
