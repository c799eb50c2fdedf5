package org.bihua.projects.datasets;

import java.util.List;

/**
 * How the confirmed work, the tables and the texts of one data set differ from those of another.
 *
 * @param added samples, as are {@code removed} and {@code changed}
 * @param glyphsAdded with {@code glyphsRemoved}, counts a moved boundary too
 * @param relabelled glyphs with the same ink and another label
 * @param samples the first {@value #MOST_LISTED} that differ
 * @param tableRows each as its table and its key, such as {@code dictionary 北}
 * @param texts the names of those that only one has
 */
public record Difference(
        long added,
        long removed,
        long changed,
        long glyphsAdded,
        long glyphsRemoved,
        long relabelled,
        List<SampleChange> samples,
        List<String> tableRows,
        List<String> texts) {
    public static final int MOST_LISTED = 1000;

    public Difference {
        samples = List.copyOf(samples);
        tableRows = List.copyOf(tableRows);
        texts = List.copyOf(texts);
    }

    public boolean isEmpty() {
        return samples.isEmpty() && tableRows.isEmpty() && texts.isEmpty();
    }
}
