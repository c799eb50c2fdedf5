package org.bihua.projects.formats.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits delimited text into rows of stripped cells. A CSV library will not do: here a lone quotation mark is a label,
 * and must not swallow the rows after it.
 */
public final class Table {
    private Table() {}

    /** The cells that begin on a line, counted from 1. */
    public record Row(int line, List<String> cells) {
        /** The cell, or empty if the row has no such column. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    /** The rows that are not blank. */
    public static List<Row> rows(String text, char delimiter) {
        Matcher cell = Pattern.compile(
                        "(?: *+\"((?:[^\"\\n]++|\"\")*+(?:\\n(?:[^\"\\n@]++|\"\")*+)*+)\" *|([^\\n@]*+))([\\n@]|\\z)"
                                .replace("@", String.format("\\x%02X", (int) delimiter)))
                .matcher(text);
        List<Row> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        int line = 1;
        boolean quotesAll = false;
        while (cell.find()) {
            String quoted = cell.group(1);
            quotesAll = cells.isEmpty() ? quoted != null : quotesAll;
            cells.add(
                    TextFiles.strip(quoted == null ? cell.group(2) : unquoted(quoted, quotesAll || delimiter != '\t')));
            if (!cell.group(3).equals(String.valueOf(delimiter))) {
                if (cells.stream().anyMatch(content -> !content.isEmpty())) {
                    rows.add(new Row(line, List.copyOf(cells)));
                }
                line += 1
                        + (int) String.join("", cells)
                                .chars()
                                .filter(c -> c == '\n')
                                .count();
                cells.clear();
            }
        }
        return rows;
    }

    /** Between tabs, quotation marks that no spreadsheet would have needed are part of the text. */
    private static String unquoted(String inner, boolean customary) {
        boolean needed = inner.isEmpty() || inner.chars().anyMatch(c -> "\"\t\n,".indexOf(c) >= 0);
        return customary || needed ? inner.replace("\"\"", "\"") : '"' + inner + '"';
    }
}
