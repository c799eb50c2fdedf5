package org.bihua.studio.cli;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.bihua.projects.Project;
import org.bihua.projects.safety.Safety;
import org.bihua.projects.store.Backup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** Lists a project's backups, or restores one. */
@Command(name = "restore", description = "Brings back a backup of a project. The database that it replaces is kept.")
final class RestoreCommand implements Callable<Integer> {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    @ParentCommand
    private Main main;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private Path folder;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "BACKUP",
            description = "A backup's number or file name. By default, the newest that is sound.")
    private @Nullable String wanted;

    @Option(names = "--list", description = "List the backups, the newest first, and change nothing.")
    private boolean list;

    @Override
    public Integer call() {
        List<Backup> backups = Safety.backups(folder);
        if (list && wanted != null) {
            throw new ParameterException(spec.commandLine(), "--list takes no BACKUP");
        } else if (list) {
            list(backups);
        } else {
            restore(backups);
        }
        return main.console().exitCode();
    }

    private void list(List<Backup> backups) {
        if (backups.isEmpty() && !Project.existsIn(folder)) {
            throw new CommandException(folder + " is not a project, and holds no backup of one.");
        } else if (backups.isEmpty()) {
            main.console().say("The project has no backup yet.");
        }
        for (Backup backup : backups) {
            main.console()
                    .result(String.format(
                            Locale.ROOT,
                            "%4d  %s  %-16s %8.1f MB  %s%n",
                            backup.number(),
                            TIME.format(backup.time()),
                            backup.kind().word(),
                            backup.bytes() / 1e6,
                            backup.file().getFileName()));
        }
    }

    private void restore(List<Backup> backups) {
        Backup restored;
        if (wanted == null) {
            restored = Safety.restore(folder);
            backups.stream()
                    .filter(backup -> backup.number() > restored.number() && backup.kind() != Backup.Kind.REPLACED)
                    .forEach(backup -> main.console().say("Backup " + backup.number() + " is damaged."));
        } else {
            restored = named(wanted, backups);
            Safety.restore(folder, restored);
        }
        main.console().result("Restored backup " + restored.number() + ", of " + TIME.format(restored.time()) + ".\n");
        Safety.backups(folder).stream()
                .filter(backup -> !backups.contains(backup))
                .forEach(kept -> main.console()
                        .result("The database that it replaced is kept as backup " + kept.number() + ".\n"));
    }

    private Backup named(String name, List<Backup> backups) {
        return backups.stream()
                .filter(backup -> name.matches("0*" + backup.number())
                        || name.endsWith(backup.file().getFileName().toString()))
                .findFirst()
                .orElseThrow(() -> new CommandException(
                        "The project " + folder + " has no backup " + name + ". --list shows those that it has."));
    }
}
