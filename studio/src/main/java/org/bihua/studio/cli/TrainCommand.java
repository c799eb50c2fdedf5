package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.Project;
import org.bihua.projects.rounds.Comparison;
import org.bihua.projects.rounds.Round;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Runs one round, and shows how the new model compares. */
@Command(
        name = "train",
        description = "Trains on the confirmed work, compares, and activates the new model if it is no worse.")
final class TrainCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private Path folder;

    @Override
    public Integer call() {
        Console console = main.console();
        try (Project project = Project.open(folder)) {
            console.result(summary(project.train((stage, fraction) -> console.progress(words(stage), fraction))));
        }
        return console.exitCode();
    }

    private static String summary(Round round) {
        String judgedOn =
                switch (round.heldOut()) {
                    case WRITERS -> "on writers that were held out";
                    case SAMPLES -> "on samples that were held out";
                    case NOTHING -> "on glyphs it has learned, as there are too few to hold any out";
                };
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "Model %d learned from %,d glyphs in %d s.%nCompared with %s, %s:%n",
                round.number(),
                round.glyphs(),
                round.took().toSeconds(),
                name(round.baseline()),
                judgedOn));
        for (Comparison comparison : round.comparisons()) {
            text.append(String.format(
                    Locale.ROOT,
                    "  %-12s %6.2f%% -> %6.2f%% of %,d characters%n",
                    words(comparison.measure()),
                    100 * comparison.shareBefore(),
                    100 * comparison.shareAfter(),
                    comparison.characters()));
        }
        for (Medium medium : Medium.values()) {
            text.append(verdict(round, medium)).append(System.lineSeparator());
        }
        return text.append("Confirmed parts and stroke codes are now in use.")
                .append(System.lineSeparator())
                .toString();
    }

    private static String verdict(Round round, Medium medium) {
        boolean judged =
                round.comparisons().stream().anyMatch(each -> each.measure().medium() == medium);
        String subject = "The new " + words(medium) + " model ";
        if (round.activatedFor(medium)) {
            return subject + (judged ? "is now active." : "is now active too, with nothing to judge it on.");
        }
        return subject + (judged ? "is worse" : "had nothing to be judged on") + ", so the earlier one stays active.";
    }

    private static String name(int version) {
        return version == 0 ? "the starter" : "model " + version;
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
