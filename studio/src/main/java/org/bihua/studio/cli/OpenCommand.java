package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.bihua.studio.shell.Studio;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The only command that loads JavaFX. */
@Command(
        name = "open",
        description = "Opens the window: the project named, the last one, or on first use a sample project.")
final class OpenCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "PROJECT", description = "The project's folder.")
    private @Nullable Path project;

    @Override
    public Integer call() {
        if (lacksDisplay()) {
            throw new CommandException(
                    "the window needs a display, and DISPLAY is not set; 'bihua --help' lists the commands that need none");
        }
        Studio.open(Optional.ofNullable(project));
        return CommandLine.ExitCode.OK;
    }

    private static boolean lacksDisplay() {
        return System.getProperty("os.name").equals("Linux")
                && System.getProperty("glass.platform") == null
                && System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    }
}
