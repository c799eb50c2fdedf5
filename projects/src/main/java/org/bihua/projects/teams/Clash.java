package org.bihua.projects.teams;

import org.bihua.engine.sample.Region;

/** A disagreement, as a merge finds it within one sample. */
record Clash(Subject subject, Region ink) {
    static Clash of(Disagreement disagreement) {
        return new Clash(disagreement.subject(), disagreement.ink());
    }

    /** One that concerns no ink in particular. */
    static Clash on(Subject subject) {
        return new Clash(subject, Region.EMPTY);
    }
}
