package org.bihua.studio.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Prints records as a table for people, or as lines of JSON with every field. */
final class Listing {
    private static final String GAP = "  ";

    @Option(names = "--json", description = "Print one line of JSON for each.")
    private boolean json;

    static ObjectNode row() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** A line of output. Names come from files, and must not be able to send escape codes to the terminal. */
    @SuppressWarnings("AnnotateFormatMethod")
    static String sentence(String format, Object... values) {
        return printable(String.format(Locale.ROOT, format, values)) + "\n";
    }

    static String time(Instant time) {
        return time.truncatedTo(ChronoUnit.SECONDS).toString();
    }

    boolean json() {
        return json;
    }

    /** @param ifNone what to tell people if there are no rows */
    void print(Console console, List<ObjectNode> rows, String ifNone, String... columns) {
        if (json) {
            rows.forEach(row -> console.result(row + "\n"));
        } else if (rows.isEmpty()) {
            console.say(ifNone);
        } else {
            console.result(table(rows, List.of(columns)));
        }
    }

    private static String table(List<ObjectNode> rows, List<String> columns) {
        List<List<String>> cells = Stream.concat(
                        Stream.of(columns), rows.stream().map(row -> columns.stream()
                                .map(column -> printable(row.path(column).asText("")))
                                .toList()))
                .toList();
        int[] widths = IntStream.range(0, columns.size())
                .map(column -> cells.stream()
                        .mapToInt(row -> widthOf(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
        return cells.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> row.get(column) + " ".repeat(widths[column] - widthOf(row.get(column))))
                        .collect(Collectors.joining(GAP))
                        .stripTrailing())
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** A hanzi takes two columns of a terminal. */
    private static int widthOf(String cell) {
        return cell.codePoints()
                .map(each -> Character.isIdeographic(each) ? 2 : 1)
                .sum();
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}
