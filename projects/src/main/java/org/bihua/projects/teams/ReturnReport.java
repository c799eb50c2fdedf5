package org.bihua.projects.teams;

/**
 * What a return holds.
 *
 * @param confirmed how many of the samples that were handed out are done
 * @param leftOut the samples that were added to this project since, which stay here
 */
public record ReturnReport(HandOut handOut, long confirmed, long leftOut) {}
