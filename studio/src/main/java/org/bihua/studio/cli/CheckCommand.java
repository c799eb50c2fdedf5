package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.bihua.projects.Project;
import org.bihua.projects.safety.Finding;
import org.bihua.projects.safety.Safety;
import org.bihua.projects.store.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Looks for damage in a project. */
@Command(name = "check", description = "Reads a project's database, model and backups through, and names any damage.")
final class CheckCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private Path folder;

    @Override
    public Integer call() {
        Console console = main.console();
        try (Project project = Project.open(folder)) {
            List<Finding> findings = project.safety().check(share -> console.progress("checking", share));
            findings.forEach(finding -> console.fail(folder.toString(), finding.message()));
            int backups = Safety.backups(folder).size();
            if (findings.isEmpty()) {
                Status status = project.status();
                console.result(String.format(
                        Locale.ROOT,
                        "The project is sound. Samples: %,d. Glyphs: %,d. Backups: %d.%n",
                        status.samples(),
                        status.glyphs(),
                        backups));
            } else if (backups > 0 && findings.get(0).kind() == Finding.Kind.DATABASE) {
                console.say("\"bihua restore\" brings back the newest sound backup, and keeps the present database.");
            }
        }
        return console.exitCode();
    }
}
