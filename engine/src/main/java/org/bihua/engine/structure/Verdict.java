package org.bihua.engine.structure;

import org.bihua.engine.classify.Candidate;

/** What structural matching made of one candidate. The cost is 0 if it was not matched. */
record Verdict(Candidate candidate, Scope scope, double cost) {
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

    boolean isMatched() {
        return scope != Scope.PASSED_OVER && scope != Scope.UNKNOWN;
    }
}
