package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.bihua.projects.Project;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Brings files into a project. */
@Command(
        name = "import",
        description = "Adds samples to a project, which is created if need be. Labels come in as confirmed.")
final class ImportCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private Path folder;

    @Mixin
    private final Inputs inputs = new Inputs();

    @Option(
            names = "--proposals",
            description = "Take the labels as another recognizer's output, still to be confirmed.")
    private boolean proposals;

    @Override
    public Integer call() {
        Console console = main.console();
        try (Project project = Project.openOrCreate(folder)) {
            ImportReport report = project.importFiles(
                    inputs.paths,
                    new ImportOptions(inputs.kind, inputs.language, proposals),
                    (file, fraction) -> console.progress("importing", fraction));
            report.problems().forEach(problem -> console.fail(problem.file(), problem.cause()));
            console.result(String.format(
                    Locale.ROOT,
                    "Samples: %,d added, %,d labelled, %,d known already. Glyphs: %,d.%n",
                    report.added(),
                    report.labelled(),
                    report.known(),
                    report.glyphs()));
        }
        return console.exitCode();
    }
}
