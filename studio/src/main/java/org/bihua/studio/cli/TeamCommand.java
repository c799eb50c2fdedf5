package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.bihua.projects.Project;
import org.bihua.projects.teams.Disagreement;
import org.bihua.projects.teams.HandOut;
import org.bihua.projects.teams.MergeReport;
import org.bihua.projects.teams.ReturnReport;
import org.bihua.projects.teams.Side;
import org.bihua.projects.teams.TeamException;
import org.bihua.projects.teams.Teams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The commands by which work passes between people. */
@Command(
        name = "team",
        description = "Hands out part of a project as a file, and merges the work that comes back.",
        subcommands = HandOutCommand.class)
final class TeamCommand {
    private static final String PROJECT = "The project's folder.";

    @ParentCommand
    private Main main;

    Console console() {
        return main.console();
    }

    @Command(name = "receive", description = "Makes a project of a hand-out.")
    void receive(
            @Parameters(paramLabel = "PROJECT", description = "A missing or empty folder.") Path folder,
            @Parameters(paramLabel = "FILE", description = "The hand-out.") Path file) {
        try {
            HandOut handOut = Teams.receive(file, folder);
            print("Samples: %,d received by %s from %s.", handOut.samples(), handOut.person(), handOut.owner());
        } catch (TeamException refused) {
            throw new CommandException(String.valueOf(refused.getMessage()));
        }
    }

    @Command(name = "return", description = "Writes the work on a received project to a file, for its owner.")
    void giveBack(
            @Parameters(paramLabel = "PROJECT", description = PROJECT) Path folder,
            @Parameters(paramLabel = "FILE", description = "The return to write.") Path file) {
        inProject(folder, teams -> {
            ReturnReport report = teams.giveBack(file);
            HandOut handOut = report.handOut();
            print(
                    "Samples: %,d returned to %s, of which %,d confirmed.",
                    handOut.samples(), handOut.owner(), report.confirmed());
            if (report.leftOut() > 0) {
                console().say("Samples that were not part of the hand-out stay here: " + report.leftOut() + ".");
            }
        });
    }

    @Command(name = "merge", description = "Merges returns, each as one step, and prints a line of JSON for each.")
    int merge(
            @Parameters(index = "0", paramLabel = "PROJECT", description = PROJECT) Path folder,
            @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "A return.")
                    List<Path> files) {
        inProject(folder, teams -> {
            for (Path file : files) {
                try {
                    MergeReport report = teams.merge(file, done -> console().progress("merging", done));
                    console().result(TeamJson.of(file, report));
                } catch (TeamException refused) {
                    console().fail("bihua", String.valueOf(refused.getMessage()));
                }
            }
        });
        return console().exitCode();
    }

    @Command(name = "disagreements", description = "Prints a line of JSON for each disagreement that waits.")
    void disagreements(@Parameters(paramLabel = "PROJECT", description = PROJECT) Path folder) {
        inProject(folder, teams -> {
            teams.disagreements().forEach(each -> console().result(TeamJson.of(each, teams)));
        });
    }

    @Command(name = "decide", description = "Decides disagreements for one side, as one step.")
    int decide(
            @Parameters(index = "0", paramLabel = "PROJECT", description = PROJECT) Path folder,
            @Parameters(index = "1", paramLabel = "SIDE", description = "ours or theirs.") Side side,
            @Parameters(index = "2..*", arity = "1..*", paramLabel = "ID", description = "A disagreement.")
                    Set<Long> ids) {
        inProject(folder, teams -> {
            List<Disagreement> open = teams.disagreements();
            List<Disagreement> chosen =
                    open.stream().filter(each -> ids.contains(each.id())).toList();
            chosen.forEach(each -> ids.remove(each.id()));
            ids.forEach(id -> console().fail(id.toString(), "no such disagreement waits"));
            int decided = teams.decide(chosen, side);
            print("Disagreements: %,d decided, %,d left.", decided, open.size() - decided);
        });
        return console().exitCode();
    }

    static void inProject(Path folder, Consumer<Teams> work) {
        try (Project project = Project.open(folder)) {
            work.accept(project.teams());
        } catch (TeamException refused) {
            throw new CommandException(String.valueOf(refused.getMessage()));
        }
    }

    /** The names come from other people's files, and must not be able to send escape codes to the terminal. */
    @SuppressWarnings("AnnotateFormatMethod")
    void print(String format, Object... values) {
        console().result(String.format(Locale.ROOT, format, values).replaceAll("\\p{Cc}", "?") + "\n");
    }
}
