package org.bihua.projects.rounds;

import java.time.Instant;

/**
 * A model that a project can use.
 *
 * @param number that of the round that trained it, or 0 for the starter. An imported model has one that no round has.
 * @param made when its round began or it was imported; the epoch for the starter
 * @param importedFrom the name of the file that it came in; empty if it was not imported
 * @param bytes what its files take in the project's folder
 */
public record StoredModel(int number, Instant made, String importedFrom, long bytes, boolean active) {}
