package org.bihua.engine.sample;

import java.util.List;

/**
 * Handwriting with its ground truth.
 *
 * @param writer who wrote it, or empty if that is not known
 */
public record LabelledSample(Handwriting handwriting, List<LabelledLine> lines, String writer) {
    public LabelledSample {
        lines = List.copyOf(lines);
    }
}
