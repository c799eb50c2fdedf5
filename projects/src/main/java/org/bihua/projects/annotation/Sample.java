package org.bihua.projects.annotation;

import java.util.List;
import org.bihua.engine.sample.Handwriting;

/**
 * A piece of ink or an image, as it stood when it was read from the project.
 *
 * @param id its number in this project, rising in the order of import
 */
public record Sample(long id, Origin origin, Handwriting handwriting, Annotation annotation) {
    public List<Line> lines() {
        return annotation.lines();
    }

    public Sample with(Annotation other) {
        return new Sample(id, origin, handwriting, other);
    }
}
