package org.bihua.engine.structure;

/** What the fusion weighs of a candidate. Weights are stored in this order; the usual ones are set, not fitted. */
enum Cue {
    /** The logarithm of the classifier's confidence. */
    CLASSIFIER(1),
    PASSED_OVER(-2),
    WHOLE(7),
    HALVES(7),
    REMAINDER(7),
    /** The cost, for a given number of segments, of the candidate that matches best: where it is high, none of them may be right. */
    LEAST_COST(-0.5),
    /** How much more this one costs in all. */
    FURTHER_COST(-1);

    private static final double LEAST_CONFIDENCE = 1e-9;

    /** Brings the least cost to the scale of the other cues, which all have the same prior. */
    private static final double PER_SEGMENTS = 10;

    private final double usualWeight;

    Cue(double usualWeight) {
        this.usualWeight = usualWeight;
    }

    double usualWeight() {
        return usualWeight;
    }

    double of(Verdict verdict, Verdict cheapest) {
        return switch (this) {
            case CLASSIFIER -> ofNone(verdict.candidate().confidence());
            case PASSED_OVER -> verdict.scope() == Verdict.Scope.PASSED_OVER ? 1 : 0;
            case WHOLE -> verdict.scope() == Verdict.Scope.WHOLE ? 1 : 0;
            case HALVES -> verdict.scope() == Verdict.Scope.HALVES ? 1 : 0;
            case REMAINDER -> verdict.scope() == Verdict.Scope.REMAINDER ? 1 : 0;
            case LEAST_COST -> verdict.isMatched() ? PER_SEGMENTS * cheapest.cost() / Math.max(1, cheapest.size()) : 0;
            case FURTHER_COST -> verdict.isMatched() ? verdict.cost() - cheapest.cost() : 0;
        };
    }

    /** The cue of "none of these", which has only the confidence that the classifier leaves over. */
    double ofNone(double confidence) {
        return this == CLASSIFIER ? Math.log(Math.max(confidence, LEAST_CONFIDENCE)) : 0;
    }
}
