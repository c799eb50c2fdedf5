package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.bihua.projects.Project;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportPreview;
import org.bihua.projects.imports.ImportProgress;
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

    @Option(names = "--dry-run", description = "Say what would be added and skipped, and change nothing.")
    private boolean dryRun;

    @Override
    public Integer call() {
        Console console = main.console();
        ImportOptions options = new ImportOptions(inputs.kind, inputs.language, proposals);
        if (dryRun) {
            tell(preview(options, (file, fraction) -> console.progress("reading", fraction)), console);
        } else {
            try (Project project = Project.openOrCreate(folder)) {
                tell(
                        project.importFiles(
                                inputs.paths, options, (file, fraction) -> console.progress("importing", fraction)),
                        console);
            }
        }
        return console.exitCode();
    }

    private ImportPreview preview(ImportOptions options, ImportProgress progress) {
        if (!Project.existsIn(folder)) {
            return ImportPreview.of(inputs.paths, options, progress);
        }
        try (Project project = Project.open(folder)) {
            return project.previewImport(inputs.paths, options, progress);
        }
    }

    private static void tell(ImportReport report, Console console) {
        report.remarks().forEach(remark -> console.say(remark.file() + ": " + remark.cause()));
        report.problems().forEach(problem -> console.fail(problem.file(), problem.cause()));
        console.result(String.format(
                Locale.ROOT,
                "Samples: %,d added, %,d labelled, %,d known already. Glyphs: %,d.%n",
                report.added(),
                report.labelled(),
                report.known(),
                report.glyphs()));
    }

    private static void tell(ImportPreview preview, Console console) {
        preview.remarks().forEach(remark -> console.say(remark.file() + ": " + remark.cause()));
        preview.problems().forEach(problem -> console.fail(problem.file(), problem.cause()));
        for (ImportPreview.Finding found : preview.findings()) {
            console.result(String.format(
                    Locale.ROOT,
                    "%s: files %,d, samples %,d, glyphs placed %,d, lines to align %,d, unlabelled %,d%n",
                    found.labels().isEmpty() ? found.format() : found.format() + " with " + found.labels(),
                    found.files(),
                    found.added() + found.labelled() + found.known(),
                    found.glyphs(),
                    found.linesToAlign(),
                    found.unlabelled()));
        }
        console.result(String.format(
                Locale.ROOT,
                "Samples: %,d to add, %,d to label, %,d known already. Nothing was changed.%n",
                preview.added(),
                preview.labelled(),
                preview.known()));
    }
}
