package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.Project;
import org.bihua.projects.rounds.Round;
import org.bihua.projects.rounds.RoundSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Runs one round, and shows how the new model compares. */
@Command(
        name = "train",
        sortOptions = false,
        description = "Trains on the confirmed work, compares, and activates the new model if it is no worse.")
final class TrainCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private Path folder;

    @Option(names = "--version", paramLabel = "V", description = "Train in full on this version, not on the present.")
    private @Nullable String version;

    @Option(names = "--seed", paramLabel = "N", description = "What all chance in training follows from. Default: 0.")
    private long seed = RoundSettings.USUAL.seed();

    @Option(names = "--medium", paramLabel = "M", description = "Train the ink or the image models only.")
    private @Nullable Medium medium;

    @Option(names = "--full", description = "Train from the starter, even if a quick update would do.")
    private boolean full;

    @Option(names = "--no-activate", description = "Keep and score the new model, but leave the active one in use.")
    private boolean keepActive;

    // The standard options are not inherited, because --version has another meaning here.
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help message and exit.")
    boolean help;

    @Override
    public Integer call() {
        Console console = main.console();
        try (Project project = Project.open(folder)) {
            Round round = project.train(
                    settingsFor(project), (stage, fraction) -> console.progress(RoundSummary.words(stage), fraction));
            console.result(RoundSummary.of(round, project));
        }
        return console.exitCode();
    }

    private RoundSettings settingsFor(Project project) {
        return new RoundSettings(
                version == null ? null : project.datasets().find(version),
                seed,
                medium == null ? RoundSettings.USUAL.media() : Set.of(medium),
                full,
                !keepActive);
    }
}
