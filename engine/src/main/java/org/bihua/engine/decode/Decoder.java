package org.bihua.engine.decode;

import java.util.function.Supplier;
import org.bihua.engine.classify.Match;
import org.bihua.engine.classify.Method;
import org.bihua.engine.features.Features;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.TextLine;
import org.bihua.engine.segment.Line;
import org.bihua.engine.support.Internal;
import org.bihua.engine.support.Lazy;

/** Makes the readers for one medium. */
@Internal
public record Decoder(MediumModel model, Method method, Language language) {
    public Match match(Handwriting handwriting, Region region) {
        return model.classifier().match(Features.of(handwriting, region), method);
    }

    public LineReader reader(Handwriting handwriting, TextLine line) {
        // An image does not tell the order of its strokes, so it cannot be read as overlaid.
        Layout layout = model.lines().containsKey(line.layout()) ? line.layout() : Layout.HORIZONTAL;
        Supplier<LineReader> lattice = new Lazy<>(
                () -> new LatticeReader(evidence(new Line(handwriting, new TextLine(line.region(), layout)), layout)));
        if (line.layout() == Layout.CHARACTER || line.region().isEmpty() || Dots.isDot(handwriting, line.region())) {
            return new CharacterReader(handwriting, line.region(), region -> match(handwriting, region), lattice);
        }
        return lattice.get();
    }

    Evidence evidence(Line line, Layout layout) {
        return new Evidence(
                line,
                model.classifier(),
                model.line(layout),
                method,
                language,
                model.languages().of(language));
    }
}
