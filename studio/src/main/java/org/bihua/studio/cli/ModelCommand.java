package org.bihua.studio.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.bihua.projects.Project;
import org.bihua.projects.rounds.ModelException;
import org.bihua.projects.rounds.ModelShelf;
import org.bihua.projects.rounds.StoredModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The commands for a project's models. */
@Command(name = "model", description = "Lists, activates, exports, imports and drops a project's models.")
final class ModelCommand {
    private static final String PROJECT = "The project's folder.";

    @ParentCommand
    private Main main;

    @Command(name = "list", description = "Lists the models that the project keeps.")
    void list(@Parameters(paramLabel = "PROJECT", description = PROJECT) Path folder, @Mixin Listing listing) {
        try (Project project = Project.open(folder)) {
            listing.print(
                    main.console(),
                    project.shelf().models().stream().map(ModelCommand::rowOf).toList(),
                    "",
                    "model",
                    "source",
                    "made",
                    "bytes",
                    "active");
        }
    }

    @Command(name = "use", description = "Activates a model, whatever it scored.")
    void use(
            @Parameters(paramLabel = "PROJECT", description = PROJECT) Path folder,
            @Parameters(paramLabel = "N", description = "Its number; 0 is the starter.") int number) {
        change(folder, shelf -> shelf.use(number, this::refreshing));
    }

    @Command(name = "rollback", description = "Returns to the model that was active before this one.")
    void rollBack(@Parameters(paramLabel = "PROJECT", description = PROJECT) Path folder) {
        change(folder, shelf -> shelf.rollBack(this::refreshing));
    }

    @Command(
            name = "import",
            description = "Takes a model file into a project, which is made if need be, and activates it.")
    void importFile(
            @Parameters(paramLabel = "PROJECT", description = PROJECT) Path folder,
            @Parameters(paramLabel = "FILE", description = "An exported model.") Path file) {
        try (Project project = Project.openOrCreate(folder)) {
            project.shelf().importFile(file, this::refreshing);
            tellActive(project);
        }
    }

    @Command(name = "export", description = "Writes a model to one file, for another project or a program.")
    void export(
            @Parameters(paramLabel = "PROJECT", description = PROJECT) Path folder,
            @Parameters(paramLabel = "FILE", description = "The file to write.") Path file,
            @Option(names = "--model", paramLabel = "N", description = "Default: the active one.") @Nullable
                    Integer chosen) {
        try (Project project = Project.open(folder)) {
            int number = chosen == null ? project.modelVersion() : chosen;
            project.shelf().export(number, file);
            main.console().result(Listing.sentence("Wrote %s to %s.", RoundSummary.name(number), file));
        }
    }

    @Command(
            name = "drop",
            description = "Deletes the files of models that are not in use. Their rounds stay on record.")
    int drop(
            @Parameters(index = "0", paramLabel = "PROJECT", description = PROJECT) Path folder,
            @Parameters(index = "1..*", arity = "1..*", paramLabel = "N", description = "A model's number.")
                    List<Integer> numbers) {
        Console console = main.console();
        try (Project project = Project.open(folder)) {
            for (int number : numbers) {
                try {
                    project.shelf().drop(number);
                    console.result(Listing.sentence("Dropped model %d.", number));
                } catch (ModelException refused) {
                    console.fail("bihua", String.valueOf(refused.getMessage()));
                }
            }
        }
        return console.exitCode();
    }

    private void change(Path folder, Consumer<ModelShelf> change) {
        try (Project project = Project.open(folder)) {
            change.accept(project.shelf());
            tellActive(project);
        }
    }

    private void tellActive(Project project) {
        main.console()
                .result(Listing.sentence("The project now reads with %s.", RoundSummary.name(project.modelVersion())));
    }

    private void refreshing(double done) {
        main.console().progress("refreshing", done);
    }

    private static ObjectNode rowOf(StoredModel model) {
        ObjectNode row = Listing.row().put("model", model.number());
        if (model.number() == ModelShelf.STARTER) {
            row.put("source", "starter");
        } else {
            row.put("source", model.importedFrom().isEmpty() ? "round " + model.number() : model.importedFrom())
                    .put("made", Listing.time(model.made()))
                    .put("bytes", model.bytes());
        }
        return row.put("active", model.active());
    }
}
