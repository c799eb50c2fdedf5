package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.bihua.engine.decode.CannotFitException;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.projects.evaluation.GroundTruth;
import org.bihua.projects.formats.Failure;
import org.bihua.projects.formats.Labels;
import org.bihua.projects.formats.SampleFiles;
import org.bihua.projects.formats.SampleListener;
import org.bihua.projects.formats.SourceSample;

/** Hands on the samples that have labels, and tells the user of the rest. */
final class LabelledFiles implements SampleListener {
    private final Console console;
    private final Language language;
    private final Consumer<GroundTruth> taker;
    private long labelled;
    private long unlabelled;

    private LabelledFiles(Console console, Language language, Consumer<GroundTruth> taker) {
        this.console = console;
        this.language = language;
        this.taker = taker;
    }

    static void read(
            List<Path> paths, SampleKind kind, Language language, Console console, Consumer<GroundTruth> taker) {
        LabelledFiles files = new LabelledFiles(console, language, taker);
        SampleFiles.read(paths, kind, Labels.ALL, files);
        if (files.unlabelled > 0) {
            console.say("Samples left out because they have no labels: " + files.unlabelled + ".");
        }
    }

    @Override
    public void sample(SourceSample sample) {
        try {
            GroundTruth truth = GroundTruth.of(labelled, sample, language);
            if (truth.lines().isEmpty()) {
                unlabelled++;
            } else {
                labelled++;
                taker.accept(truth);
            }
        } catch (CannotFitException e) {
            console.fail(sample.path(), String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void failure(Failure failure) {
        console.fail(failure.path(), failure.cause());
    }

    @Override
    public void progress(double fraction) {
        console.progress("scoring", fraction);
    }
}
