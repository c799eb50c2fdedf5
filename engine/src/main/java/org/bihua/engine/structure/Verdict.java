package org.bihua.engine.structure;

import org.bihua.engine.classify.Candidate;

/**
 * What structural matching made of one candidate.
 *
 * @param size the weighted number of the input's segments that the cost is summed over
 */
record Verdict(Candidate candidate, Scope scope, double cost, double size) {
    /** How a candidate was matched. */
    enum Scope {
        WHOLE,
        /** Sub-structure with sub-structure, and remainder with remainder. */
        HALVES,
        /** Remainder with remainder, since the sub-structure is settled. */
        REMAINDER,
        /** Not at all, since guidance ruled it out. */
        PASSED_OVER,
        /** Not at all, since it has no reference form. */
        UNKNOWN
    }

    static Verdict unmatched(Candidate candidate, Scope scope) {
        return new Verdict(candidate, scope, 0, 0);
    }

    boolean isMatched() {
        return scope != Scope.PASSED_OVER && scope != Scope.UNKNOWN;
    }
}
