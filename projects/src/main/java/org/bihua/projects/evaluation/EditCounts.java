package org.bihua.projects.evaluation;

/**
 * What it takes to turn a true text into its reading, in code points.
 *
 * @param length that of the true text
 * @param lost how many of its characters were deleted or replaced
 */
public record EditCounts(int length, int lost, int inserted) {}
