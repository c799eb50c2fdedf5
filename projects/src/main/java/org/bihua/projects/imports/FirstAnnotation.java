package org.bihua.projects.imports;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bihua.engine.decode.CannotFitException;
import org.bihua.engine.layout.LineFinder;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Transcript;
import org.bihua.projects.formats.Failure;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.formats.input.Numbers;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.pretrained.Pretrained;
import org.bihua.projects.proposals.Holds;
import org.bihua.projects.proposals.Proposer;
import org.bihua.projects.proposals.SampleReader;
import org.bihua.projects.store.Standing;

/** Makes the annotation that a sample comes in with, from its labels and, where they fall short, from the model. */
final class FirstAnnotation {
    private final SourceSample sample;
    private final ImportOptions options;
    private final Supplier<Proposer> proposer;
    private final Consumer<Failure> failures;
    private final Provenance file;

    FirstAnnotation(
            SourceSample sample, ImportOptions options, Supplier<Proposer> proposer, Consumer<Failure> failures) {
        this.sample = sample;
        this.options = options;
        this.proposer = proposer;
        this.failures = failures;
        this.file = new Provenance.Import(sample.name());
    }

    /** What the annotation will be worth if all goes well, known without the model. */
    static Standing standingOf(Truth truth, ImportOptions options) {
        if (truth instanceof Truth.Whole whole) {
            return Standing.of(taken(whole, options));
        }
        if (truth instanceof Truth.Lines known) {
            if (known.lines().stream().anyMatch(line -> !line.glyphs().isEmpty())) {
                return options.proposals() ? Standing.PROPOSED : Standing.CONFIRMED;
            }
            return known.lines().stream().allMatch(line -> line.text().isBlank())
                    ? Standing.GUESSED
                    : Standing.PROPOSED;
        }
        return truth instanceof Truth.Text ? Standing.PROPOSED : Standing.GUESSED;
    }

    private static Annotation taken(Truth.Whole whole, ImportOptions options) {
        return options.proposals()
                ? whole.annotation()
                        .withEachGlyph(glyph -> glyph.withConfirmation(null))
                        .withReview(null)
                : whole.annotation();
    }

    Annotation make() {
        if (sample.truth() instanceof Truth.Whole whole) {
            return taken(whole, options);
        }
        List<Truth.Line> given = givenLines();
        // Ink that the file's glyphs leave out is not writing, and the model is not to find glyphs in it.
        Region noise =
                Region.unionOf(given.stream().map(FirstAnnotation::leftOut).toList());
        return new Annotation(given.stream().map(line -> lineOf(line, noise)).toList(), noise, options.language());
    }

    private List<Truth.Line> givenLines() {
        if (sample.truth() instanceof Truth.Lines known) {
            return known.lines();
        }
        if (sample.truth() instanceof Truth.Text text) {
            try {
                return text.placeIn(sample.handwriting(), sample.kind());
            } catch (CannotFitException e) {
                reportUnused(String.join(" ", text.lines()), e);
            }
        }
        return LineFinder.find(sample.handwriting(), sample.kind(), Pretrained.network()).stream()
                .map(place -> new Truth.Line(place, "", List.of()))
                .toList();
    }

    private Line lineOf(Truth.Line given, Region noise) {
        Provenance confirmedBy = options.proposals() ? null : file;
        Line line = Line.unread(given.place())
                .withGlyphs(Stream.concat(
                                given.glyphs().stream()
                                        .map(glyph -> AnnotatedGlyph.given(glyph.region(), glyph.label(), file)
                                                .withConfirmation(confirmedBy)),
                                given.unread().stream().map(ink -> Holds.unlabelled(ink, file)))
                        .toList());
        if (line.confirmed()) {
            return line;
        }
        SampleReader reader = proposer.get().readerOf(sample.handwriting(), options.language());
        if (line.glyphs().isEmpty() && !given.text().isBlank()) {
            try {
                return reader.read(line.withTranscript(new Transcript(given.text(), file)), noise);
            } catch (CannotFitException e) {
                reportUnused(given.text(), e);
            }
        }
        return reader.readOrKeep(line, noise);
    }

    private static Region leftOut(Truth.Line line) {
        if (line.glyphs().isEmpty()) {
            return Region.EMPTY;
        }
        return line.place()
                .region()
                .minus(Region.unionOf(
                        line.glyphs().stream().map(LabelledGlyph::region).toList()));
    }

    private void reportUnused(String text, CannotFitException misfit) {
        failures.accept(new Failure(
                sample.path(),
                "its text does not fit (" + misfit.getMessage() + "), so the model read it instead: "
                        + Numbers.quoted(text),
                Reason.TEXT_DOES_NOT_FIT,
                List.of()));
    }
}
