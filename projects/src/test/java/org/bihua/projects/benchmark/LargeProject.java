package org.bihua.projects.benchmark;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.formats.Failure;
import org.bihua.projects.formats.Labels;
import org.bihua.projects.formats.SampleFiles;
import org.bihua.projects.formats.SampleListener;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.Arrival;
import org.bihua.projects.store.Intake;
import org.bihua.projects.store.Store;

/**
 * Makes a project of any size, to time and not to learn from. Labelled characters of ink are taken again and again,
 * each time shifted and under other writers' names. The last quarter is unconfirmed, with made-up confidences.
 * Arguments: a folder for the project, the number of glyphs, and the files.
 */
public final class LargeProject implements SampleListener {
    private static final int BATCH = 1000;
    private static final int CANDIDATES = 10;

    private final Intake intake;
    private final int wanted;
    private final Random random = new Random(1);
    private final List<Arrival> batch = new ArrayList<>();
    private int made;
    private int pass;

    private LargeProject(Intake intake, int wanted) {
        this.intake = intake;
        this.wanted = wanted;
    }

    public static void main(String[] arguments) {
        List<Path> files = Stream.of(arguments).skip(2).map(Path::of).toList();
        Store store = Store.open(Path.of(arguments[0]), true);
        try (Intake intake = store.intake(Action.IMPORT, new Provenance.Person("benchmark", Instant.now()))) {
            new LargeProject(intake, Integer.parseInt(arguments[1])).fillFrom(files);
        } finally {
            store.database().close();
        }
    }

    private void fillFrom(List<Path> files) {
        try {
            do {
                SampleFiles.read(files, SampleKind.CHAR, Labels.ALL, this);
                pass++;
            } while (made > 0);
        } catch (CancellationException enough) {
            intake.take(batch);
        }
    }

    @Override
    public void sample(SourceSample sample) {
        Ink ink = Ink.of(((Ink) sample.handwriting())
                .strokes().stream().map(this::shifted).toList());
        Line line = new Line(ink.writing(), Layout.CHARACTER, List.of(glyphOf(sample, ink.writing())), null);
        batch.add(new Arrival(
                new Origin(pass + "/" + sample.name(), sample.index(), sample.writer() + "-" + pass, false),
                ink,
                new Annotation(List.of(line), Region.EMPTY, Language.GENERAL)));
        if (++made == wanted) {
            throw new CancellationException();
        }
        if (batch.size() == BATCH) {
            intake.take(batch);
            batch.clear();
        }
    }

    @Override
    public void failure(Failure failure) {
        throw new IllegalArgumentException(failure.toString());
    }

    private Stroke shifted(Stroke stroke) {
        float[] xy = new float[2 * stroke.size()];
        for (int i = 0; i < stroke.size(); i++) {
            xy[2 * i] = stroke.x(i) + pass;
            xy[2 * i + 1] = stroke.y(i);
        }
        return Stroke.of(xy);
    }

    private AnnotatedGlyph glyphOf(SourceSample sample, Region ink) {
        String label =
                ((Truth.Lines) sample.truth()).lines().get(0).glyphs().get(0).label();
        if (made < wanted / 4 * 3) {
            Provenance file = new Provenance.Import(sample.name());
            return AnnotatedGlyph.given(ink, label, file).withConfirmation(file);
        }
        float confidence = (float) Math.sqrt(random.nextDouble());
        List<Candidate> candidates = new ArrayList<>();
        for (int rank = 0; rank < CANDIDATES; rank++) {
            candidates.add(new Candidate(
                    Character.toString(label.codePointAt(0) + rank),
                    rank == 0 ? confidence : Math.min(confidence, 1 - confidence) / (1 << rank)));
        }
        return AnnotatedGlyph.given(ink, label, new Provenance.Model(0)).withCandidates(candidates);
    }
}
