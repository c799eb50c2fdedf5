package org.bihua.studio.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bihua.projects.Project;
import org.bihua.projects.rounds.Comparison;
import org.bihua.projects.rounds.Round;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Lists the record of rounds. */
@Command(name = "rounds", description = "Lists a project's rounds, with their versions, seeds and scores.")
final class RoundsCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private Path folder;

    @Mixin
    private Listing listing;

    @Override
    public void run() {
        try (Project project = Project.open(folder)) {
            listing.print(
                    main.console(),
                    project.rounds().stream()
                            .map(round -> rowOf(round, project))
                            .toList(),
                    "No round has been run yet.",
                    "round",
                    "started",
                    "seconds",
                    "glyphs",
                    "version",
                    "seed",
                    "kind",
                    "validation",
                    "test",
                    "activated");
        }
    }

    private ObjectNode rowOf(Round round, Project project) {
        ObjectNode row = Listing.row()
                .put("round", round.number())
                .put("started", Listing.time(round.started()))
                .put("seconds", round.took().toSeconds())
                .put("glyphs", round.glyphs())
                .put("heldOut", EnumWord.of(round.heldOut()))
                .put("baseline", round.baseline())
                .put("activated", round.activated());
        put(row, "validation", round.comparisons());
        project.shelf().detailsOf(round.number()).ifPresent(details -> {
            row.put("version", details.version().label())
                    .put("versionHash", details.version().hash())
                    .put("seed", details.seed())
                    .put("kind", details.quick() ? "quick" : "full")
                    .put("base", details.base())
                    .put("network", details.network())
                    .put("modelHash", details.modelHash());
            details.media().stream().sorted().map(EnumWord::of).forEach(row.putArray("media")::add);
            put(row, "test", details.test());
        });
        return row;
    }

    private void put(ObjectNode row, String split, List<Comparison> comparisons) {
        if (listing.json()) {
            ObjectNode measures = row.putObject(split);
            comparisons.forEach(each -> measures.putObject(EnumWord.of(each.measure()))
                    .put("characters", each.characters())
                    .put("before", each.before())
                    .put("after", each.after()));
        } else if (!comparisons.isEmpty()) {
            double percent =
                    comparisons.stream().mapToInt(Comparison::characters).sum() / 100.0;
            row.put(
                    split,
                    String.format(
                            Locale.ROOT,
                            "%.2f -> %.2f",
                            comparisons.stream().mapToInt(Comparison::before).sum() / percent,
                            comparisons.stream().mapToInt(Comparison::after).sum() / percent));
        }
    }
}
