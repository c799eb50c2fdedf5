package org.bihua.projects.store;

import java.util.List;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Origin;

/** Puts the queue's filters to samples that the index does not hold, such as those of a data set version. */
public final class Queries {
    private Queries() {}

    public static boolean admits(QueueQuery query, Origin origin, Medium medium, Annotation annotation) {
        SampleFacts sample = SampleFacts.of(0, 0, origin.writer(), origin.source(), medium, annotation);
        return new Filter(query, IndexBlock.EMPTY.with(List.of(sample)), intake -> true).admits(0);
    }
}
