package org.bihua.projects.evaluation;

/** All that a round measured. A trial is {@link Trial#NONE} where its split has no samples. */
public record Scorecard(Trial validation, Trial test) {}
