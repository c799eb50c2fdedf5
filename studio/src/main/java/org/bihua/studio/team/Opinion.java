package org.bihua.studio.team;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Part;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.teams.Disagreement;
import org.bihua.projects.teams.Subject;

/**
 * One side of a disagreement.
 *
 * @param context the ink in question, among its neighbours
 * @param glyphs those in question; none if it is about whole lines
 * @param noise the ink in question that this side has set aside
 */
record Opinion(Annotation annotation, Picture context, List<Figure> glyphs, Optional<Picture> noise) {
    private static final double CONTEXT_WIDTH = 372;
    private static final double CONTEXT_HEIGHT = 96;
    private static final double LINES_HEIGHT = 190;
    private static final double GLYPH_SIZE = 84;

    /** How much of the neighbours shows, at the least, in sizes of the ink in question. */
    private static final double REACH = 1.2;

    static Opinion of(Disagreement disagreement, Sample sample) {
        Handwriting handwriting = sample.handwriting();
        Annotation annotation = sample.annotation();
        List<Region> lines =
                disagreement.linesIn(annotation).stream().map(Line::region).toList();
        Region ink = disagreement.ink();
        if (ink.isEmpty() || disagreement.subject() == Subject.TRANSCRIPT) {
            Box box = handwriting.boundsOf(ink.isEmpty() ? handwriting.writing() : ink);
            return new Opinion(
                    annotation,
                    Picture.of(handwriting, Region.EMPTY, lines, box, CONTEXT_WIDTH, LINES_HEIGHT),
                    List.of(),
                    Optional.empty());
        }
        List<AnnotatedGlyph> glyphs = disagreement.glyphsIn(annotation);
        Region noise = annotation.noise().intersection(ink);
        List<Region> tinted = Stream.concat(glyphs.stream().map(AnnotatedGlyph::region), Stream.of(noise))
                .toList();
        Box around = around(handwriting.boundsOf(ink));
        Region near = handwriting.select(Region.unionOf(lines), around::contains);
        return new Opinion(
                annotation,
                Picture.of(handwriting, near, tinted, around, CONTEXT_WIDTH, CONTEXT_HEIGHT),
                glyphs.stream()
                        .map(glyph ->
                                new Figure(glyph, closeUp(handwriting, glyph.region(), partsOf(glyph, disagreement))))
                        .toList(),
                Optional.of(noise)
                        .filter(aside -> !aside.isEmpty())
                        .map(aside -> closeUp(handwriting, aside, List.of())));
    }

    private static List<Region> partsOf(AnnotatedGlyph glyph, Disagreement disagreement) {
        return disagreement.subject() == Subject.PARTS
                ? glyph.makeup().parts().stream().map(Part::region).toList()
                : List.of();
    }

    private static Picture closeUp(Handwriting handwriting, Region ink, List<Region> parts) {
        return Picture.of(handwriting, ink, parts, handwriting.boundsOf(ink), GLYPH_SIZE, GLYPH_SIZE);
    }

    /** It depends on the ink alone, so both sides show the same view. */
    private static Box around(Box ink) {
        double aspect = CONTEXT_WIDTH / CONTEXT_HEIGHT;
        double height = REACH * Math.max(ink.height(), ink.width() / 2);
        return new Box(ink.centreX() - height * aspect / 2, ink.centreY() - height / 2, height * aspect, height);
    }

    /** A glyph and its picture. */
    record Figure(AnnotatedGlyph glyph, Picture picture) {}
}
