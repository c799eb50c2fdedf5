package org.bihua.studio.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.bihua.engine.language.Language;
import org.bihua.projects.Project;
import org.bihua.projects.datasets.DatasetException;
import org.bihua.projects.datasets.LanguageText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The commands for the texts that train the language models. */
@Command(name = "text", description = "Keeps texts and address lists, from which the next round learns the language.")
final class TextCommand {
    private static final String PROJECT = "The project's folder.";

    @ParentCommand
    private Main main;

    @Command(name = "add", description = "Copies text files into the project.")
    int add(
            @Parameters(index = "0", paramLabel = "PROJECT", description = PROJECT) Path folder,
            @Parameters(
                            index = "1..*",
                            arity = "1..*",
                            paramLabel = "FILE",
                            description = "Text, or one address a line.")
                    List<Path> files,
            @Option(
                            names = "--language",
                            paramLabel = "L",
                            defaultValue = "general",
                            description = "general (the default) or address.")
                    Language language) {
        Console console = main.console();
        try (Project project = Project.open(folder)) {
            for (Path file : files) {
                try {
                    LanguageText text = project.datasets().texts().add(file, language);
                    console.result(Listing.sentence(
                            "%s: %,d characters for the %s language model of the next round.",
                            text.name(), text.characters(), EnumWord.of(language)));
                } catch (DatasetException refused) {
                    console.fail("bihua", String.valueOf(refused.getMessage()));
                }
            }
        }
        return console.exitCode();
    }

    @Command(name = "list", description = "Lists the texts.")
    void list(@Parameters(paramLabel = "PROJECT", description = PROJECT) Path folder, @Mixin Listing listing) {
        try (Project project = Project.open(folder)) {
            listing.print(
                    main.console(),
                    project.datasets().texts().all().stream()
                            .map(TextCommand::rowOf)
                            .toList(),
                    "The project has no texts.",
                    "name",
                    "language",
                    "lines",
                    "characters");
        }
    }

    @Command(name = "remove", description = "Takes a text out of the project. Versions that hold it keep it.")
    void remove(
            @Parameters(paramLabel = "PROJECT", description = PROJECT) Path folder,
            @Parameters(paramLabel = "NAME", description = "As the list has it.") String name) {
        try (Project project = Project.open(folder)) {
            project.datasets().texts().remove(name);
            main.console().result(Listing.sentence("Removed %s.", name));
        }
    }

    private static ObjectNode rowOf(LanguageText text) {
        return Listing.row()
                .put("name", text.name())
                .put("language", EnumWord.of(text.language()))
                .put("lines", text.lines())
                .put("characters", text.characters())
                .put("sha256", text.digest());
    }
}
