package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.bihua.projects.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Makes a backup that is never rotated out. */
@Command(name = "backup", description = "Backs up a project's database now, and prints the file's name.")
final class BackupCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private Path folder;

    @Override
    public Integer call() {
        try (Project project = Project.open(folder)) {
            main.console().result(project.safety().backUp().file() + "\n");
        }
        return main.console().exitCode();
    }
}
