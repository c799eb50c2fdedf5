package org.bihua.studio.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.bihua.engine.classify.Method;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.datasets.DatasetException;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.exports.ExportFormat;
import org.bihua.projects.pretrained.Pretrained;
import org.bihua.projects.rounds.ModelException;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.teams.Share;
import org.bihua.projects.teams.Side;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code bihua} command. */
@Command(
        name = "bihua",
        description = "A studio for building Chinese handwriting data sets. With no command, opens the window.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false)
public final class Main implements Callable<Integer> {
    private static final List<Class<?>> SUBCOMMANDS = List.of(
            OpenCommand.class,
            RecognizeCommand.class,
            AlignCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            TrainCommand.class,
            EvaluateCommand.class,
            ReportCommand.class,
            RoundsCommand.class,
            ModelCommand.class,
            VersionCommand.class,
            TextCommand.class,
            SuspectsCommand.class,
            StatusCommand.class,
            CheckCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            TeamCommand.class,
            CodeCommand.class,
            GuidanceCommand.class);

    private final Console console;

    private Main(Console console) {
        this.console = console;
    }

    public static void main(String[] args) {
        // The launchers know whether standard error is a terminal; Java cannot tell.
        boolean terminal = Boolean.getBoolean("bihua.terminal");
        System.exit(run(
                new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), terminal, args));
    }

    static int run(OutputStream out, OutputStream err, boolean terminal, String... args) {
        Console console = new Console(out, err, terminal);
        Main main = new Main(console);
        Pretrained.setWanted(true);
        Pretrained.whenUnavailable(cause -> console.say("bihua: " + Pretrained.complaintOf(cause)));
        try {
            return commandLineOf(main, args)
                    .setOut(console.out())
                    .setErr(console.err())
                    .setExecutionExceptionHandler((problem, command, parsed) -> main.report(problem))
                    .execute(args);
        } catch (OutOfMemoryError | LinkageError problem) {
            return main.report(problem);
        } finally {
            console.finish();
        }
    }

    @Override
    public Integer call() {
        return new OpenCommand().call();
    }

    @Option(names = "--debug", scope = CommandLine.ScopeType.INHERIT, description = "Show the stack trace of an error.")
    void debug(boolean wanted) {
        console.showTraces(wanted);
    }

    @Option(
            names = "--no-pretrained",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Read and train without the pretrained PP-OCRv4 network.")
    void withoutPretrained(boolean without) {
        Pretrained.setWanted(!without);
    }

    Console console() {
        return console;
    }

    private int report(Throwable problem) {
        console.say("bihua: " + describe(problem));
        console.trace(problem);
        return CommandLine.ExitCode.SOFTWARE;
    }

    private static String describe(Throwable problem) {
        if (problem instanceof OutOfMemoryError) {
            return "out of memory; allow more with, for example, BIHUA_JAVA_OPTS=-Xmx8g";
        }
        return problem instanceof ProjectException
                        || problem instanceof DatasetException
                        || problem instanceof ModelException
                        || problem instanceof CommandException
                ? String.valueOf(problem.getMessage())
                : problem + " (--debug shows where)";
    }

    /** Reading the options of every subcommand would add a third of a second to each start. */
    private static List<Class<?>> subcommandsFor(String... args) {
        String first = args.length == 0 ? "open" : args[0];
        List<Class<?>> named = SUBCOMMANDS.stream()
                .filter(type -> type.getAnnotation(Command.class).name().equals(first))
                .toList();
        return named.isEmpty() ? SUBCOMMANDS : named;
    }

    private static CommandLine commandLineOf(Main main, String... args) {
        CommandLine command = new CommandLine(main);
        subcommandsFor(args).forEach(command::addSubcommand);
        command.setExpandAtFiles(false);
        EnumWord.register(command, SampleKind.class);
        EnumWord.register(command, Language.class);
        EnumWord.register(command, Method.class);
        EnumWord.register(command, Medium.class);
        EnumWord.register(command, QueueQuery.State.class);
        EnumWord.register(command, Share.Pick.class);
        EnumWord.register(command, Side.class);
        EnumWord.register(command, ExportFormat.class);
        EnumWord.register(command, Split.class);
        return command;
    }

    /** The version of the jar, which Maven records in it. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            Properties build = new Properties();
            try (InputStream in =
                    Main.class.getResourceAsStream("/META-INF/maven/org.bihua/bihua-studio/pom.properties")) {
                if (in != null) {
                    build.load(in);
                }
            }
            return new String[] {"Bihua Studio " + build.getProperty("version", "(not packaged)")};
        }
    }
}
