package org.bihua.studio.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.bihua.engine.Recognizer;
import org.bihua.engine.classify.Method;
import org.bihua.engine.decode.Reading;
import org.bihua.projects.formats.Labels;
import org.bihua.projects.formats.SampleFiles;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.proposals.Proposer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** A command that reads each sample, on all cores, and prints the readings in the order of the input. */
abstract class ReadingCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Mixin
    private final ModelChoice choice = new ModelChoice();

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "best (the default), compact, mqdf, structural or code.")
    private Method method = Method.BEST;

    @Mixin
    private final Inputs inputs = new Inputs();

    abstract Labels labels();

    /** A reading for each line of the sample. Throws {@link CannotFitException} if there is none. */
    abstract List<Reading> read(Recognizer recognizer, SourceSample sample);

    @Override
    public Integer call() {
        Recognizer recognizer =
                Proposer.recognizerOf(choice.models()).with(method).with(inputs.language);
        try (ReadingPipeline pipeline = new ReadingPipeline(main.console(), sample -> linesOf(recognizer, sample))) {
            SampleFiles.read(inputs.paths, inputs.kind, labels(), pipeline);
            pipeline.drain();
        }
        return main.console().exitCode();
    }

    private List<ReadingJson> linesOf(Recognizer recognizer, SourceSample sample) {
        return read(recognizer, sample).stream()
                .map(reading -> ReadingJson.of(sample.handwriting(), reading))
                .toList();
    }
}
