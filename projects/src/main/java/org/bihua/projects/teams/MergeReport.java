package org.bihua.projects.teams;

/**
 * What a merge did.
 *
 * @param worked the samples in which the return held new work; none if it had been merged before
 * @param changed the samples of the project that it changed
 * @param missing the samples with new work that the project no longer holds, because their import was undone
 * @param disagreements how many it left for a decision
 * @param outdated whether it was left alone, because a later return of the same work has been merged
 */
public record MergeReport(
        HandOut handOut,
        long worked,
        long changed,
        long missing,
        long disagreements,
        Agreement agreement,
        boolean outdated) {}
