package org.bihua.projects.store;

import java.util.function.UnaryOperator;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Origin;

/** Puts the queue's filters to samples that the index does not hold, such as those of a data set version. */
public final class Queries {
    private Queries() {}

    public static boolean admits(QueueQuery query, Origin origin, Medium medium, Annotation annotation) {
        return new Filter(query).admits(SampleFacts.of(0, 0, origin, medium, annotation, UnaryOperator.identity()));
    }
}
