package org.bihua.projects.evaluation;

import org.bihua.projects.datasets.Split;

/** One figure of a round, without the samples behind it. */
public record Result(Split split, Task task, Metric metric, Score baseline, Score model) {}
