package org.bihua.projects.proposals;

import java.util.List;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.language.Language;
import org.bihua.engine.network.Network;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.TextLine;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.pretrained.Pretrained;

/** One version of the models, as the source of proposals. Immutable. */
public record Proposer(Models models, int version, Network network) {
    public Proposer(Models models, int version) {
        this(models, version, Pretrained.network());
    }

    /** The recognizer that the studio reads with: these models and, where it loads, the pretrained network. */
    public static Recognizer recognizerOf(Models models) {
        return Recognizer.of(models).with(Pretrained.network());
    }

    public Proposer with(Network newNetwork) {
        return new Proposer(models, version, newNetwork);
    }

    public Recognizer recognizer() {
        return Recognizer.of(models).with(network);
    }

    /** Reads the lines of one sample. */
    public SampleReader readerOf(Handwriting handwriting, Language language) {
        return new SampleReader(recognizer().with(language), version, handwriting);
    }

    /** The annotation with each line read again that is not confirmed. */
    public Annotation propose(Handwriting handwriting, Annotation annotation) {
        SampleReader reader = readerOf(handwriting, annotation.language());
        return annotation.withLines(annotation.lines().stream()
                .map(line -> line.confirmed() ? line : reader.readOrKeep(line, annotation.noise()))
                .toList());
    }

    /** The first reading of a sample whose lines have been found. */
    public Annotation propose(Handwriting handwriting, List<TextLine> lines, Language language) {
        return propose(
                handwriting, new Annotation(lines.stream().map(Line::unread).toList(), Region.EMPTY, language));
    }
}
