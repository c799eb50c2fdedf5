package org.bihua.engine.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.jspecify.annotations.Nullable;

/** What is already known about a line, and must hold in every reading of it. Immutable. */
public final class Constraints {
    private static final Constraints NONE = new Constraints(List.of());

    private final List<Fact> facts;

    private Constraints(List<Fact> facts) {
        this.facts = facts;
    }

    public static Constraints none() {
        return NONE;
    }

    /** A glyph of ink ends with this stroke, counted from 0 in the sample. */
    public Constraints cutAfter(int stroke) {
        return and(new CutAfter(stroke));
    }

    /** No glyph holds ink from both regions. */
    public Constraints cut(Region before, Region after) {
        return and(new Cut(before, after));
    }

    /** Exactly this ink is one glyph. */
    public Constraints glyph(Region region) {
        return and(new Held(region, null));
    }

    /** Exactly this ink is one glyph, with this label. */
    public Constraints glyph(Region region, String label) {
        return and(new Held(region, label));
    }

    /** The glyph at this place in the reading, counted from 0, has this label. */
    public Constraints label(int index, String label) {
        return and(new LabelAt(index, label));
    }

    /** The line says this, one glyph for each character. White space is ignored. */
    public Constraints transcript(String text) {
        return and(new Transcript(text));
    }

    /** This ink is a stray mark and belongs to no glyph. */
    public Constraints noise(Region region) {
        return and(new Noise(region));
    }

    Region noise() {
        return Region.unionOf(all(Noise.class).stream().map(Noise::region).toList());
    }

    /** All cuts, with those after a stroke as regions too. */
    List<Cut> cutsIn(Handwriting handwriting) {
        List<Cut> cuts = new ArrayList<>(all(Cut.class));
        for (CutAfter cut : all(CutAfter.class)) {
            if (!(handwriting instanceof Ink ink)
                    || cut.stroke < 0
                    || cut.stroke >= ink.strokes().size()) {
                throw new CannotFitException("the sample has no stroke " + cut.stroke);
            }
            cuts.add(new Cut(
                    ink.regionOf(0, cut.stroke + 1),
                    ink.regionOf(cut.stroke + 1, ink.strokes().size())));
        }
        return cuts;
    }

    <F extends Fact> List<F> all(Class<F> type) {
        return facts.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private Constraints and(Fact fact) {
        return new Constraints(Stream.concat(facts.stream(), Stream.of(fact)).toList());
    }

    sealed interface Fact {}

    record CutAfter(int stroke) implements Fact {}

    record Cut(Region before, Region after) implements Fact {
        boolean parts(Region region) {
            return region.intersects(before) && region.intersects(after);
        }
    }

    record Held(Region region, @Nullable String label) implements Fact {}

    record LabelAt(int index, String label) implements Fact {}

    record Transcript(String text) implements Fact {}

    record Noise(Region region) implements Fact {}
}
