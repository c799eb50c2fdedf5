package org.bihua.projects.reports;

import java.util.List;
import java.util.function.Supplier;

/**
 * Rows that each open their samples, the most telling first.
 *
 * @param id the same in every language
 */
public record Table(String id, String title, String hint, List<Column> columns, List<Row> rows) {
    /** What a column holds, which decides how it is set. */
    public enum Kind {
        TEXT,
        CHARACTERS,
        NUMBER
    }

    public record Column(String heading, Kind kind) {}

    public record Row(List<Cell> cells, Supplier<Evidence> evidence) {}

    /** A cell's text, and the number by which it is sorted before that. */
    public record Cell(String text, double order) {
        public static Cell of(String text) {
            return new Cell(text, 0);
        }
    }
}
