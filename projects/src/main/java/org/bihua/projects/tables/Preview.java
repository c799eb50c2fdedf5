package org.bihua.projects.tables;

import java.util.List;
import java.util.Map;
import org.bihua.engine.strokecode.StrokeCode;

/**
 * What an edit would do.
 *
 * @param rows the rows that it would change: none if it would make no step
 * @param characters those that would get another guiding sub-structure, other codes or other relations
 * @param duplicatesMade main codes that these characters would share, and did not all share before
 * @param duplicatesRemoved main codes that these characters share, and would not all share any more
 * @param accuracy for each measure that the edit bears on and that has confirmed glyphs to be taken on
 */
public record Preview(
        List<RowChange> rows,
        List<String> characters,
        Map<StrokeCode, List<String>> duplicatesMade,
        Map<StrokeCode, List<String>> duplicatesRemoved,
        List<Accuracy> accuracy) {

    /** What is counted. */
    public enum Measure {
        /** Ink in which the label's guiding sub-structure is found. */
        DETECTION,
        /** Ink that the structural method reads right. */
        STRUCTURAL,
        /** Ink and images that the code method reads right. */
        CODE
    }

    /** How many of a draw of confirmed glyphs are right before the edit, and after it. */
    public record Accuracy(Measure measure, int glyphs, int before, int after) {}
}
