package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.bihua.projects.Project;
import org.bihua.projects.reports.RoundReport;
import org.bihua.projects.reports.Wording;
import org.bihua.projects.rounds.Round;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Writes the HTML report of a round. */
@Command(name = "report", description = "Writes a round's results, with their samples, as one HTML file.")
final class ReportCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private Path folder;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "OUT",
            description = "The file to write. The default is reports/round-N.html in the project.")
    private @Nullable Path out;

    @Option(names = "--round", paramLabel = "N", description = "Which round. The default is the last.")
    private @Nullable Integer number;

    @Option(names = "--chinese", description = "Write it in Simplified Chinese.")
    private boolean chinese;

    @Override
    public Integer call() {
        Console console = main.console();
        try (Project project = Project.open(folder)) {
            RoundReport report = RoundReport.of(project, roundIn(project.rounds()));
            Path file = out != null ? out : report.usualFile();
            report.write(file, new Wording(chinese ? Locale.SIMPLIFIED_CHINESE : Locale.ENGLISH));
            report.damage().ifPresent(damage -> console.fail("The report has totals only", damage));
            console.result(file + System.lineSeparator());
        }
        return console.exitCode();
    }

    private Round roundIn(List<Round> rounds) {
        return rounds.stream()
                .filter(round -> number == null || round.number() == number)
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new CommandException(
                        number == null
                                ? "The project has had no round yet. Run bihua train first."
                                : "The project has no round " + number + "."));
    }
}
