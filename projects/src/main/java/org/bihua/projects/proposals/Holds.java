package org.bihua.projects.proposals;

import java.util.List;
import java.util.function.Predicate;
import org.bihua.engine.decode.Constraints;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Transcript;

/** What of a line the model must leave as it is. */
public final class Holds {
    /** The label of a glyph that waits for the model to give it one. It is never stored. */
    static final String UNREAD = "";

    private static final Provenance NOBODY = new Provenance.Model(0);

    private Holds() {}

    /** A glyph whose ink is settled, and which the model is yet to label. */
    public static AnnotatedGlyph unlabelled(Region region, Provenance boundaryBy) {
        return new AnnotatedGlyph(region, UNREAD, List.of(), false, boundaryBy, NOBODY, null);
    }

    /** A transcript holds its labels by itself, and leaves them free to move to other ink. */
    public static boolean label(Line line, AnnotatedGlyph glyph) {
        return glyph.confirmed() || (line.transcript() == null && !(glyph.labelBy() instanceof Provenance.Model));
    }

    public static boolean boundary(Line line, AnnotatedGlyph glyph) {
        return label(line, glyph) || glyph.described() || !(glyph.boundaryBy() instanceof Provenance.Model);
    }

    /** The line with only its confirmed glyphs, and the boundaries of those that people have drawn or described. */
    public static Line loosened(Line line) {
        return keeping(line, glyph -> glyph.boundaryBy() instanceof Provenance.Person || glyph.described());
    }

    /** The line with only its confirmed glyphs, and some others without their labels. */
    public static Line keeping(Line line, Predicate<AnnotatedGlyph> others) {
        return line.withGlyphs(line.glyphs().stream()
                .filter(others.or(AnnotatedGlyph::confirmed))
                .map(glyph -> glyph.confirmed()
                        ? glyph
                        : unlabelled(glyph.region(), glyph.boundaryBy())
                                .withMakeup(glyph.makeup())
                                .withFlag(glyph.flag()))
                .toList());
    }

    public static Constraints of(Line line, Region noise) {
        Constraints constraints = Constraints.none();
        if (line.region().intersects(noise)) {
            constraints = constraints.noise(line.region().intersection(noise));
        }
        for (AnnotatedGlyph glyph : line.glyphs()) {
            if (label(line, glyph)) {
                constraints = constraints.glyph(glyph.region(), glyph.label());
            } else if (boundary(line, glyph)) {
                constraints = constraints.glyph(glyph.region());
            }
        }
        Transcript transcript = line.transcript();
        return transcript == null ? constraints : constraints.transcript(transcript.text());
    }

    /** The writing of the line that lies in no held glyph. */
    static Region freeInk(Line line, Region noise) {
        List<Region> held = line.glyphs().stream()
                .filter(glyph -> boundary(line, glyph))
                .map(AnnotatedGlyph::region)
                .toList();
        return line.region().minus(noise).minus(Region.unionOf(held));
    }
}
