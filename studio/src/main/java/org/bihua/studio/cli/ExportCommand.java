package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.Project;
import org.bihua.projects.datasets.DatasetException;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.exports.ExportException;
import org.bihua.projects.exports.ExportFormat;
import org.bihua.projects.exports.ExportOptions;
import org.bihua.projects.exports.ExportReport;
import org.bihua.projects.exports.Loss;
import org.bihua.projects.store.QueueQuery;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Writes a data set. */
@Command(
        name = "export",
        description = "Writes a data set and its data card into a new folder, and says what it could not carry.")
final class ExportCommand implements Callable<Integer> {
    /** How long an interrupted export may take to clear up. What is left then, the next one clears. */
    private static final int SECONDS_TO_CLEAR_UP = 10;

    @ParentCommand
    private Main main;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private Path folder;

    @Parameters(index = "1", paramLabel = "OUT", description = "A folder that does not exist yet, or is empty.")
    private Path out;

    @Option(
            names = "--format",
            required = true,
            paramLabel = "F",
            description = "pot, gnt, inkml, page, alto, box, ppocr, coco, folders, or jsonl, which loses nothing.")
    private ExportFormat format;

    @Option(
            names = "--version",
            paramLabel = "V",
            description = "A data set version, by its name or hash. By default, the project as it stands.")
    private @Nullable String version;

    @Option(
            names = "--split",
            split = ",",
            paramLabel = "S",
            description = "train, validation or test. Several get a folder each. By default, all go together.")
    private Set<Split> splits = Set.of();

    @Option(names = "--unconfirmed", description = "Also write the glyphs that nobody has confirmed.")
    private boolean unconfirmed;

    @Option(
            names = "--state",
            paramLabel = "S",
            description = "Only samples that are unconfirmed, confirmed, flagged, to-review, returned or accepted.")
    private QueueQuery.State state = QueueQuery.State.ANY;

    @Option(
            names = "--search",
            paramLabel = "TEXT",
            description = "Only samples whose text, source or writer has this.")
    private String search = "";

    @Option(names = "--writer", paramLabel = "W", description = "Only this writer's samples.")
    private @Nullable String writer;

    @Option(names = "--source", paramLabel = "FILE", description = "Only the samples of this imported file.")
    private @Nullable String source;

    @Option(names = "--character", paramLabel = "C", description = "Only this character, or the samples that have it.")
    private @Nullable String character;

    @Option(names = "--kind", paramLabel = "KIND", description = "Only char, line, overlaid or page samples.")
    private @Nullable SampleKind kind;

    @Option(names = "--medium", paramLabel = "M", description = "Only ink, or only image samples.")
    private @Nullable Medium medium;

    /** The inherited help options give way together, since this command has a {@code --version} of its own. */
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help message and exit.")
    boolean help;

    private volatile boolean interrupted;

    @Override
    public Integer call() {
        Console console = main.console();
        try (Project project = Project.open(folder)) {
            ExportReport report = export(project, console);
            report.losses().forEach(loss -> console.say(loss.message()));
            console.result(String.format(
                    Locale.ROOT,
                    "Exported to %s. Samples: %,d. Lines: %,d. Glyphs: %,d.%n",
                    out,
                    report.samples(),
                    report.lines(),
                    report.glyphs()));
        } catch (ExportException refusal) {
            boolean guesses = refusal.losses().stream().anyMatch(loss -> loss.kind() == Loss.Kind.UNCONFIRMED);
            throw new CommandException(
                    refusal.getMessage() + (guesses ? " To take unconfirmed glyphs, add --unconfirmed." : ""));
        } catch (DatasetException refusal) {
            throw new CommandException(String.valueOf(refusal.getMessage()));
        } catch (CancellationException e) {
            throw new CommandException("The export was interrupted, and has written nothing.");
        }
        return console.exitCode();
    }

    /** Ctrl+C cancels, and waits for the half-written files to go. */
    private ExportReport export(Project project, Console console) {
        ExportOptions options = new ExportOptions(
                format,
                version == null ? null : project.datasets().find(version),
                splits,
                new QueueQuery(QueueQuery.Order.IMPORTED, state, search, writer, source, character, kind, medium),
                unconfirmed);
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            interrupted = true;
            ended.completeOnTimeout(false, SECONDS_TO_CLEAR_UP, TimeUnit.SECONDS)
                    .join();
        }));
        try {
            return project.export(options, out, fraction -> {
                if (interrupted) {
                    throw new CancellationException();
                }
                console.progress("exporting", fraction);
            });
        } finally {
            ended.complete(true);
        }
    }
}
