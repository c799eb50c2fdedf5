package org.bihua.studio.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.bihua.engine.Models;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.formats.Labels;
import org.bihua.projects.formats.SampleFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Looks characters up in the dictionary, and spells glyphs. */
@Command(name = "code", description = "Prints the stroke codes of characters, or of glyphs in ink or images.")
final class CodeCommand implements Callable<Integer> {
    /** A mistyped path must be reported as one, and not looked up letter by letter. */
    private static final Pattern LIKE_A_PATH = Pattern.compile("[/\\\\]|\\.[A-Za-z]\\w*$");

    private static final double SHARE_STEPS = 10_000;

    @ParentCommand
    private Main main;

    @Mixin
    private final ModelChoice choice = new ModelChoice();

    @Parameters(
            arity = "1..*",
            paramLabel = "TEXT-OR-PATH",
            description = "Characters; or a file, a folder or a zip, each sample of which is one glyph.")
    private List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() {
        Models models = choice.models();
        for (String argument : arguments) {
            pathOf(argument).ifPresentOrElse(path -> spell(path, models), () -> lookUp(argument, models.codes()));
        }
        return main.console().exitCode();
    }

    private static Optional<Path> pathOf(String argument) {
        try {
            return Optional.of(Path.of(argument))
                    .filter(path -> !argument.isEmpty()
                            && (Files.exists(path)
                                    || LIKE_A_PATH.matcher(argument).find()));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private void lookUp(String text, CodeTables tables) {
        List<String> characters = tables.codesOf(text).isEmpty()
                ? text.codePoints()
                        .mapToObj(Character::toString)
                        .filter(each -> !each.isBlank())
                        .toList()
                : List.of(text);
        for (String character : characters) {
            List<StrokeCode> codes = tables.codesOf(character);
            if (codes.isEmpty()) {
                main.console().fail(character, "it is not in the dictionary of stroke codes");
                continue;
            }
            ObjectNode json = JsonNodeFactory.instance
                    .objectNode()
                    .put("character", character)
                    .put("code", codes.get(0).toString());
            ArrayNode others = json.putArray("others");
            codes.stream().skip(1).forEach(code -> others.add(code.toString()));
            main.console().result(json + "\n");
        }
    }

    private void spell(Path path, Models models) {
        try (ReadingPipeline pipeline =
                new ReadingPipeline(main.console(), sample -> List.of(spelled(sample.handwriting(), models)))) {
            SampleFiles.read(List.of(path), SampleKind.CHAR, Labels.NONE, pipeline);
            pipeline.drain();
        }
    }

    private static ReadingJson spelled(Handwriting handwriting, Models models) {
        Region glyph = handwriting.writing();
        Analysis analysis = Analysis.of(handwriting, glyph);
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put(
                "code",
                analysis.elements().isEmpty()
                        ? null
                        : analysis.code(models.codes().subStructures()).toString());
        ArrayNode candidates = json.putArray("candidates");
        models.codeReader().read(handwriting, glyph).forEach(candidate -> candidates
                .addObject()
                .put("label", candidate.label())
                .put("read", candidate.read().toString())
                .put("matched", candidate.matched().toString())
                .put("ds", rounded(candidate.ds()))
                .put("db", rounded(candidate.db())));
        return ReadingJson.of(json);
    }

    private static double rounded(double share) {
        return Math.round(share * SHARE_STEPS) / SHARE_STEPS;
    }
}
