package org.bihua.projects.teams;

import java.time.Instant;
import java.util.UUID;

/**
 * Some of a project's samples, given to a person to work on.
 *
 * @param person whom it is for
 * @param owner who handed it out
 */
public record HandOut(UUID id, String person, String owner, Instant time, int samples) {}
