package org.bihua.engine;

import java.util.List;
import java.util.Optional;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.Method;
import org.bihua.engine.decode.AdvisedReader;
import org.bihua.engine.decode.Adviser;
import org.bihua.engine.decode.CodeAdvisers;
import org.bihua.engine.decode.Constraints;
import org.bihua.engine.decode.Decoder;
import org.bihua.engine.decode.LineReader;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.LineFinder;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.TextLine;

/** Reads handwriting. Immutable, and safe to share between threads. */
public final class Recognizer {
    private final Models models;
    private final Method method;
    private final Language language;

    private Recognizer(Models models, Method method, Language language) {
        this.models = models;
        this.method = method;
        this.language = language;
    }

    /** A recognizer with the best method and the general language. */
    public static Recognizer of(Models models) {
        return new Recognizer(models, Method.BEST, Language.GENERAL);
    }

    public Recognizer with(Method newMethod) {
        return new Recognizer(models, newMethod, language);
    }

    public Recognizer with(Language newLanguage) {
        return new Recognizer(models, method, newLanguage);
    }

    /** Reads the whole sample as one line. */
    public Reading read(Handwriting handwriting, Layout layout) {
        return read(handwriting, layout, Constraints.none());
    }

    /** Reads the whole sample as one line, holding what is already known. */
    public Reading read(Handwriting handwriting, Layout layout, Constraints constraints) {
        return reader(handwriting, new TextLine(handwriting.writing(), layout)).read(constraints);
    }

    /** A reader for one line of a sample. */
    public LineReader reader(Handwriting handwriting, TextLine line) {
        LineReader reader = decoderFor(handwriting).reader(handwriting, line);
        // Validation judges advisers on single glyphs, so the best method does not set them against a line's context.
        return method == Method.BEST && line.layout() != Layout.CHARACTER
                ? reader
                : adviserFor(handwriting)
                        .<LineReader>map(adviser -> new AdvisedReader(reader, handwriting, adviser))
                        .orElse(reader);
    }

    /** The lines of a sample in reading order: one at least, which is empty for a blank sample. */
    public List<TextLine> findLines(Handwriting handwriting, SampleKind kind) {
        return LineFinder.find(handwriting, kind);
    }

    /** Up to ten labels for some ink taken as one glyph, without context, best first. Empty or rejected ink has none. */
    public List<Candidate> classify(Handwriting handwriting, Region region) {
        if (region.isEmpty()) {
            return List.of();
        }
        List<Candidate> candidates =
                decoderFor(handwriting).match(handwriting, region).candidates();
        return adviserFor(handwriting)
                .map(adviser -> adviser.advise(handwriting, region, candidates))
                .orElse(candidates);
    }

    private Optional<Adviser> adviserFor(Handwriting handwriting) {
        return switch (method) {
            case COMPACT, MQDF -> Optional.empty();
            case STRUCTURAL -> Optional.of(models.voterOf(method));
            case CODE -> Optional.of(CodeAdvisers.deciding(models.codeReader()));
            case BEST ->
                models.of(handwriting.medium()).advisers().stream()
                        .map(models::voterOf)
                        .reduce(Adviser::then);
        };
    }

    private Decoder decoderFor(Handwriting handwriting) {
        return new Decoder(models.of(handwriting.medium()), method, language);
    }
}
