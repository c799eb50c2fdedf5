package org.bihua.engine.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.support.Lazy;

/** The structural matching of one glyph with its candidates, guided or whole. */
final class Matching {
    /** The shares of a sub-structure's two costs, which bring it to the scale of the remainder's. */
    private static final double PART_BY_RELAXATION = 0.85;

    private static final double PART_BY_TEMPLATE = 0.4;

    private final Chain glyph;
    private final List<Candidate> candidates;
    private final Work work;
    private final Lazy<Sketch> whole;
    private final Map<Finding, Halves> halves = new HashMap<>();

    Matching(Chain glyph, List<Candidate> candidates, Work work) {
        this.glyph = glyph;
        this.candidates = candidates;
        this.work = work;
        whole = new Lazy<>(() -> new Sketch(glyph));
    }

    static Matching of(ClassifiedGlyph glyph, Work work) {
        return new Matching(Chain.of(glyph.ink(), glyph.region()), glyph.candidates(), work);
    }

    List<Verdict> unguided() {
        return verdicts(this::whole);
    }

    List<Verdict> guidedBy(Detector detector) {
        Detector.Guidance guidance = detector.guide(new Ends(glyph), candidates, work);
        return verdicts((candidate, reference) -> {
            Optional<SubStructure> guide = detector.table().guideOf(candidate.label());
            boolean open = guide.isEmpty() && guidance.mayHoldNone();
            for (Detector.Trial trial : guidance.open()) {
                if (guide.equals(Optional.of(trial.row()))) {
                    return inHalves(candidate, reference.cut(trial.row()).halves(), trial.best(), guidance.isSettled());
                }
                // Where only a lesson says that a character holds the part, its reference cannot be cut to it.
                open |= trial.holders().contains(candidate.label());
            }
            return open ? whole(candidate, reference) : Verdict.unmatched(candidate, Verdict.Scope.PASSED_OVER);
        });
    }

    /** Once the sub-structure is settled only remainders differ. Until then the cost must compare with a whole's. */
    private Verdict inHalves(Candidate candidate, Halves expected, Finding finding, boolean settled) {
        work.addCandidate();
        Halves written = halves.computeIfAbsent(finding, key -> Halves.of(glyph, key.position(), key.segments()));
        double ofRemainder = Relaxation.cost(written.remainder(), expected.remainder(), work);
        if (settled) {
            return new Verdict(
                    candidate,
                    Verdict.Scope.REMAINDER,
                    ofRemainder,
                    written.remainder().totalWeight());
        }
        double ofPart = PART_BY_RELAXATION * Relaxation.cost(written.part(), expected.part(), work)
                + PART_BY_TEMPLATE * written.part().totalWeight() * finding.cost();
        return new Verdict(
                candidate,
                Verdict.Scope.HALVES,
                ofRemainder + ofPart,
                written.remainder().totalWeight() + written.part().totalWeight());
    }

    private Verdict whole(Candidate candidate, Reference reference) {
        work.addCandidate();
        Sketch written = whole.get();
        return new Verdict(
                candidate,
                Verdict.Scope.WHOLE,
                Relaxation.cost(written, reference.whole(), work),
                written.totalWeight());
    }

    private List<Verdict> verdicts(BiFunction<Candidate, Reference, Verdict> judge) {
        return candidates.stream()
                .map(candidate -> Reference.of(candidate.label())
                        .map(reference -> judge.apply(candidate, reference))
                        .orElseGet(() -> Verdict.unmatched(candidate, Verdict.Scope.UNKNOWN)))
                .toList();
    }
}
