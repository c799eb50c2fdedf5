package org.bihua.projects.tables;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.engine.structure.InvalidStructureException;
import org.bihua.projects.formats.CsvFile;

/** One table as a CSV file. */
final class TableFile {
    private static final String LOST = "?";
    private static final Charset GBK = Charset.forName("GBK");

    private TableFile() {}

    static <R> void write(RowForm<R> form, Tables tables, Path file) throws IOException {
        CsvFile.write(file, form.columns(), cellsOf(form, tables).toList());
    }

    static <R> TableEdit read(RowForm<R> form, Tables tables, Path file) throws IOException {
        Set<String> spoiled =
                spoiledByGbk(cellsOf(form, tables).flatMap(List::stream).collect(Collectors.toSet()));
        Map<String, R> rows = new LinkedHashMap<>();
        Map<String, Integer> numbers = new HashMap<>();
        for (CsvFile.Row row : CsvFile.read(file, form.columns())) {
            try {
                requireWhole(row.cells(), form.columns(), spoiled);
                Map.Entry<String, R> parsed = form.parse(row.cells(), tables);
                Integer earlier = numbers.putIfAbsent(parsed.getKey(), row.number());
                if (earlier != null) {
                    throw new IllegalArgumentException(parsed.getKey() + " is in row " + earlier + " already");
                }
                rows.put(parsed.getKey(), parsed.getValue());
            } catch (IllegalArgumentException e) {
                throw new IOException(file + ": row " + row.number() + ": " + e.getMessage(), e);
            }
        }
        try {
            form.with(rows, tables);
        } catch (InvalidStructureException e) {
            throw new IOException(file + ": " + placed(e.problems().get(0), numbers), e);
        }
        return now -> form.with(rows, now);
    }

    private static <R> Stream<List<String>> cellsOf(RowForm<R> form, Tables tables) {
        return form.rowsOf(tables).entrySet().stream().map(row -> form.cellsOf(row.getKey(), row.getValue()));
    }

    /** A problem about a character that a new stroke count does not fit names the row only in its reason. */
    private static String placed(InvalidStructureException.Problem problem, Map<String, Integer> numbers) {
        return Stream.concat(
                                Stream.of(problem.subject()),
                                Arrays.stream(problem.reason().split(" ")))
                        .filter(numbers::containsKey)
                        .findFirst()
                        .map(key -> "row " + numbers.get(key) + ": ")
                        .orElse("")
                + problem.reason();
    }

    /** What the table's cells turn into when a spreadsheet saves them as GBK, which lacks some radicals. */
    private static Set<String> spoiledByGbk(Set<String> cells) {
        return cells.stream()
                .flatMap(cell -> Stream.of(
                        new String(cell.getBytes(GBK), GBK),
                        // Windows writes a question mark for each half of a surrogate pair.
                        new String(
                                cell.replaceAll("[^\\x00-\\uFFFF]", LOST + LOST).getBytes(GBK), GBK)))
                .filter(cell -> !cells.contains(cell))
                .collect(Collectors.toSet());
    }

    private static void requireWhole(List<String> cells, List<String> columns, Set<String> spoiled) {
        if (cells.get(0).isEmpty()) {
            throw new IllegalArgumentException("\"" + columns.get(0) + "\" is empty");
        }
        for (String cell : cells) {
            if (spoiled.contains(cell)) {
                throw new IllegalArgumentException("\"" + cell + "\" has lost a character that the file's encoding"
                        + " lacks; export the table again, and save it as CSV UTF-8");
            }
        }
    }
}
