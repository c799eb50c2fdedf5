package org.bihua.engine.decode;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.Match;
import org.bihua.engine.classify.Method;
import org.bihua.engine.features.Features;
import org.bihua.engine.language.Language;
import org.bihua.engine.network.Network;
import org.bihua.engine.network.Opinion;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.TextLine;
import org.bihua.engine.segment.Line;
import org.bihua.engine.support.Internal;
import org.bihua.engine.support.Lazy;

/** Makes the readers for one medium. */
@Internal
public record Decoder(MediumModel model, Method method, Language language, Network network) {
    public Decoder(MediumModel model, Method method, Language language) {
        this(model, method, language, Network.NONE);
    }

    public Match match(Handwriting handwriting, Region region) {
        return model.classifier().match(Features.of(handwriting, region), method);
    }

    /** The labels for some ink that is taken as one glyph, best first. */
    public List<Candidate> candidates(Handwriting handwriting, Region region) {
        if (hears(handwriting.medium(), Layout.CHARACTER)) {
            return ballot(handwriting, region).candidates(fusion());
        }
        return method == Method.BEST || method == Method.STRUCTURAL
                ? SecondLook.candidates(model.classifier(), handwriting, region)
                : match(handwriting, region).candidates();
    }

    /** Whether the network has a say on such writing. It is loaded only if the answer depends on that. */
    public boolean hears(Medium medium, Layout layout) {
        boolean wanted =
                switch (layout) {
                    // The network would take forty times as long as the classifier does for a glyph of ink.
                    case CHARACTER -> medium == Medium.IMAGE && fusion().hearsGlyphs();
                    case OVERLAID -> medium == Medium.IMAGE && fusion().hearsLines();
                    case HORIZONTAL, VERTICAL -> fusion().hearsLines();
                };
        return wanted && network.isAvailable();
    }

    public LineReader reader(Handwriting handwriting, TextLine line) {
        // An image does not tell the order of its strokes, so it cannot be read as overlaid.
        Layout layout = model.lines().containsKey(line.layout()) ? line.layout() : Layout.HORIZONTAL;
        Supplier<LineReader> lattice = new Lazy<>(() -> {
            Line cutUp = new Line(handwriting, new TextLine(line.region(), layout));
            return new LatticeReader(cutUp, evidence(cutUp, layout));
        });
        if (line.layout() == Layout.CHARACTER || line.region().isEmpty() || Dots.isDot(handwriting, line.region())) {
            return new CharacterReader(handwriting, line.region(), this, lattice);
        }
        return lattice.get();
    }

    Ballot ballot(Handwriting handwriting, Region region) {
        return new Ballot(match(handwriting, region), Opinion.onGlyph(network, handwriting, region));
    }

    /** The evidence on a line, for whatever constraints it is read under. */
    Function<Constraints, Evidence> evidence(Line line, Layout layout) {
        Evidence own = new Evidence(
                line,
                model.classifier(),
                model.line(layout),
                method,
                language,
                model.languages().of(language));
        Hearing hearing = new Hearing(network, own, fusion().pathWeights(own.weights()));
        // A transcript leaves only the boundaries to find, and the network finds them no better.
        return constraints -> !new Script(constraints).isComplete()
                        && hears(line.handwriting().medium(), layout)
                ? hearing.under(constraints)
                : own;
    }

    private Fusion fusion() {
        return new Fusion(model);
    }
}
