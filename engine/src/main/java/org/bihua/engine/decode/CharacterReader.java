package org.bihua.engine.decode;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.Match;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;

/** Reads a sample that is one glyph, or blank, or a mere dot. Constraints that say otherwise go to the lattice. */
final class CharacterReader implements LineReader {
    private final Handwriting handwriting;
    private final Region region;
    private final Decoder decoder;
    private final Supplier<LineReader> lattice;

    CharacterReader(Handwriting handwriting, Region region, Decoder decoder, Supplier<LineReader> lattice) {
        this.handwriting = handwriting;
        this.region = region;
        this.decoder = decoder;
        this.lattice = lattice;
    }

    @Override
    public Reading read(Constraints constraints) {
        return readings(constraints, 1).get(0);
    }

    @Override
    public List<Reading> readings(Constraints constraints, int limit) {
        Region ink = inkOf(constraints);
        if (needsLattice(constraints, ink)) {
            return lattice.get().readings(constraints, limit);
        }
        Script script = new Script(constraints);
        List<Constraints.Held> held = constraints.all(Constraints.Held.class);
        String given = held.stream()
                .map(Constraints.Held::label)
                .filter(Objects::nonNull)
                .reduce((earlier, later) -> later)
                .orElse(script.labelAt(0));
        if (ink.isEmpty() || (given == null && held.isEmpty() && Dots.isDot(handwriting, ink))) {
            script.requireNone();
            return List.of(Reading.EMPTY);
        }
        List<Candidate> candidates = decoder.candidates(handwriting, ink);
        List<Candidate> choices = given == null ? candidates : List.of(new Candidate(given, 1));
        return choices.stream()
                .limit(limit)
                .map(choice -> new Reading(List.of(new Glyph(
                        ink,
                        Stream.concat(Stream.of(choice), candidates.stream().filter(other -> !other.label()
                                        .equals(choice.label())))
                                .limit(Match.CANDIDATES)
                                .toList(),
                        new Scores(Math.log(Math.max(choice.confidence(), Double.MIN_NORMAL)), 0, 0),
                        given != null
                                && decoder.model().classifier().typeOf(given).isEmpty()))))
                .toList();
    }

    @Override
    public Explanation explain(Constraints constraints) {
        if (needsLattice(constraints, inkOf(constraints))) {
            return lattice.get().explain(constraints);
        }
        Reading reading = read(constraints);
        return new Explanation(
                reading.glyphs().stream().map(Glyph::region).toList(),
                reading.glyphs().stream()
                        .map(glyph -> new Explanation.Span(0, 1, glyph.label(), 1, true))
                        .toList(),
                reading);
    }

    private Region inkOf(Constraints constraints) {
        return region.minus(constraints.noise());
    }

    private boolean needsLattice(Constraints constraints, Region ink) {
        Script script = new Script(constraints);
        return !region.isEmpty()
                && (script.length() > 1
                        || (script.isComplete() && script.length() == 0)
                        || constraints.all(Constraints.Held.class).stream()
                                .anyMatch(glyph -> !glyph.region().equals(ink))
                        || constraints.cutsIn(handwriting).stream().anyMatch(cut -> cut.parts(ink)));
    }
}
