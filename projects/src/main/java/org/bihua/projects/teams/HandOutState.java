package org.bihua.projects.teams;

import java.time.Instant;
import java.util.Optional;

/**
 * What has come of a hand-out.
 *
 * @param returned when the last return that has been merged was made
 * @param disagreements how many wait for a decision
 * @param agreement over all its returns
 */
public record HandOutState(HandOut handOut, Optional<Instant> returned, long disagreements, Agreement agreement) {}
