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
import org.bihua.engine.network.Network;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.TextLine;

/** Reads handwriting. Immutable, and safe to share between threads. */
public final class Recognizer {
    private final Models models;
    private final Method method;
    private final Language language;
    private final Network network;

    private Recognizer(Models models, Method method, Language language, Network network) {
        this.models = models;
        this.method = method;
        this.language = language;
        this.network = network;
    }

    /** A recognizer with the best method, the general language and no network. */
    public static Recognizer of(Models models) {
        return new Recognizer(models, Method.BEST, Language.GENERAL, Network.NONE);
    }

    public Recognizer with(Method newMethod) {
        return new Recognizer(models, newMethod, language, network);
    }

    public Recognizer with(Language newLanguage) {
        return new Recognizer(models, method, newLanguage, network);
    }

    /** Lets a pretrained network vote in the best method. The other methods never touch it. */
    public Recognizer with(Network newNetwork) {
        return new Recognizer(models, method, language, newNetwork);
    }

    /** The name of the network that has a say in reading such writing, if any has. */
    public Optional<String> networkFor(Medium medium, Layout layout) {
        return decoderFor(medium).hears(medium, layout) ? Optional.of(network.name()) : Optional.empty();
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
        LineReader reader = decoderFor(handwriting.medium()).reader(handwriting, line);
        // Validation judges advisers on single glyphs, so the best method does not set them against a line's context.
        return method == Method.BEST && line.layout() != Layout.CHARACTER
                ? reader
                : adviserFor(handwriting)
                        .<LineReader>map(adviser -> new AdvisedReader(reader, handwriting, adviser))
                        .orElse(reader);
    }

    /** The lines of a sample in reading order: one at least, which is empty for a blank sample. */
    public List<TextLine> findLines(Handwriting handwriting, SampleKind kind) {
        return LineFinder.find(handwriting, kind, networkInUse());
    }

    /** Up to ten labels for some ink taken as one glyph, without context, best first. Empty or rejected ink has none. */
    public List<Candidate> classify(Handwriting handwriting, Region region) {
        if (region.isEmpty()) {
            return List.of();
        }
        List<Candidate> candidates = decoderFor(handwriting.medium()).candidates(handwriting, region);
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

    private Decoder decoderFor(Medium medium) {
        return new Decoder(models.of(medium), method, language, networkInUse());
    }

    private Network networkInUse() {
        return method == Method.BEST ? network : Network.NONE;
    }
}
