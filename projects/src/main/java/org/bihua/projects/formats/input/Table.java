package org.bihua.projects.formats.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Splits delimited text into rows of stripped cells. A CSV library will not do: here a lone quotation mark is a label,
 * and must not swallow the rows after it.
 */
public final class Table {
    private final Matcher cell;
    private final char delimiter;
    private int line = 1;
    private boolean ended;

    private Table(String text, char delimiter) {
        this.delimiter = delimiter;
        cell = Pattern.compile(
                        "(?: *+\"((?:[^\"\\n]++|\"\")*+(?:\\n(?:[^\"\\n@]++|\"\")*+)*+)\" *|([^\\n@]*+))([\\n@]|\\z)"
                                .replace("@", String.format("\\x{%X}", (int) delimiter)))
                .matcher(text);
    }

    /** The cells that begin on a line, counted from 1. */
    public record Row(int line, List<String> cells) {
        /** The cell, or empty if the row has no such column. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    /** The rows that are not blank, each split only when it is asked for. */
    public static Stream<Row> rows(String text, char delimiter) {
        return Stream.generate(new Table(text, delimiter)::next)
                .takeWhile(row -> !row.cells().isEmpty())
                .filter(row -> row.cells().stream().anyMatch(content -> !content.isEmpty()));
    }

    /** At the end, a row without cells. */
    private Row next() {
        List<String> cells = new ArrayList<>();
        boolean quotesAll = false;
        boolean more = !ended;
        while (more && cell.find()) {
            String quoted = cell.group(1);
            quotesAll = cells.isEmpty() ? quoted != null : quotesAll;
            cells.add(
                    TextFiles.strip(quoted == null ? cell.group(2) : unquoted(quoted, quotesAll || delimiter != '\t')));
            more = cell.group(3).equals(String.valueOf(delimiter));
            ended = cell.group(3).isEmpty();
        }
        Row row = new Row(line, List.copyOf(cells));
        line += 1 + (int) String.join("", cells).chars().filter(c -> c == '\n').count();
        return row;
    }

    /** Between tabs, quotation marks that no spreadsheet would have needed are part of the text. */
    private static String unquoted(String inner, boolean customary) {
        boolean needed = inner.isEmpty() || inner.chars().anyMatch(c -> "\"\t\n,".indexOf(c) >= 0);
        return customary || needed ? inner.replace("\"\"", "\"") : '"' + inner + '"';
    }
}
