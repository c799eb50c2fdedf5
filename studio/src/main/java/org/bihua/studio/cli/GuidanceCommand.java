package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.structure.ClassifiedGlyph;
import org.bihua.engine.structure.Comparison;
import org.bihua.projects.formats.Failure;
import org.bihua.projects.formats.Labels;
import org.bihua.projects.formats.SampleFiles;
import org.bihua.projects.formats.SampleListener;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.formats.truth.Truth;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Measures what guidance by sub-structures saves and costs. */
@Command(
        name = "guidance",
        description = "Compares guided structural matching with whole matching and the classifier, on labelled ink.")
final class GuidanceCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Mixin
    private final ModelChoice choice = new ModelChoice();

    @Option(
            names = "--fit",
            required = true,
            paramLabel = "PATH",
            description = "Other writers' labelled ink, to which both ways of matching are fitted. May be repeated.")
    private List<Path> fitting = new ArrayList<>();

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "The labelled ink to measure on.")
    private List<Path> paths = new ArrayList<>();

    @Override
    public Integer call() {
        Models models = choice.models();
        Recognizer classifierAlone =
                Recognizer.of(models.with(Medium.INK, models.of(Medium.INK).advisedBy(List.of())));
        List<ClassifiedGlyph> tuning = glyphsIn(fitting, classifierAlone);
        List<ClassifiedGlyph> glyphs = glyphsIn(paths, classifierAlone);
        main.console()
                .result(Comparison.of(models.structure().calibratedOn(tuning), tuning, glyphs)
                        .report());
        return main.console().exitCode();
    }

    private List<ClassifiedGlyph> glyphsIn(List<Path> files, Recognizer classifier) {
        LabelledInk found = new LabelledInk(main.console(), new ArrayList<>());
        SampleFiles.read(files, SampleKind.AUTO, Labels.ALL, found);
        if (found.glyphs().isEmpty()) {
            throw new CommandException("there is no ink with labelled glyphs in "
                    + files.stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
        return found.glyphs().parallelStream()
                .map(glyph -> new ClassifiedGlyph(
                        glyph.ink(), glyph.region(), glyph.label(), classifier.classify(glyph.ink(), glyph.region())))
                .toList();
    }

    /** Gathers glyphs, as yet without candidates. */
    private record LabelledInk(Console console, List<ClassifiedGlyph> glyphs) implements SampleListener {
        @Override
        public void sample(SourceSample sample) {
            if (sample.handwriting() instanceof Ink ink && sample.truth() instanceof Truth.Lines truth) {
                truth.lines().stream()
                        .flatMap(line -> line.glyphs().stream())
                        .forEach(glyph ->
                                glyphs.add(new ClassifiedGlyph(ink, glyph.region(), glyph.label(), List.of())));
            }
        }

        @Override
        public void failure(Failure failure) {
            console.fail(failure.path(), failure.cause());
        }
    }
}
