package org.bihua.studio.proof;

import java.util.List;
import java.util.Optional;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.annotation.Sample;
import org.bihua.studio.canvas.Place;
import org.bihua.studio.canvas.Sheet;
import org.bihua.studio.canvas.Surface;
import org.bihua.studio.ui.Words;

/** A glyph in its line, made ready for painting. Make it off the JavaFX thread. */
record Sighting(PlacedGlyph placed, Sheet sheet, Place place) {
    /** Nothing, if the glyph has changed. */
    static Optional<Sighting> of(Project project, GlyphRef ref) {
        return Optional.ofNullable(project.proof().load(List.of(ref)).get(ref)).map(Sighting::of);
    }

    /** The strip is wide and low, so a column is cut down to the glyph and its two neighbours. */
    private static Sighting of(PlacedGlyph placed) {
        Sample sample = placed.sample();
        Line line = sample.lines().get(placed.line());
        int reach = line.layout() == Layout.VERTICAL ? 1 : line.glyphs().size();
        int first = Math.max(0, placed.index() - reach);
        Line shown = line.withGlyphs(
                line.glyphs().subList(first, Math.min(line.glyphs().size(), placed.index() + reach + 1)));
        Sample alone = sample.with(sample.annotation().withLines(List.of(shown)));
        return new Sighting(
                placed, new Sheet(Surface.of(sample.handwriting()), alone, true), new Place(0, placed.index() - first));
    }

    /** The file, the sample's place in it, and the writer. */
    String whence() {
        Origin origin = placed.sample().origin();
        String source = origin.source().isEmpty() ? Words.get("pad.title") : origin.source();
        String sample = origin.index() == 0 ? source : source + " #" + (origin.index() + 1);
        return origin.writer().isEmpty() ? sample : Words.get("proof.whence", sample, origin.writer());
    }

    String remark() {
        return Optional.ofNullable(placed.glyph().flag()).map(Flag::remark).orElse("");
    }
}
