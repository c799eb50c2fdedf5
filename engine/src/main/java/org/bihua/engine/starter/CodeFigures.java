package org.bihua.engine.starter;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.strokecode.CodeCandidate;
import org.bihua.engine.strokecode.CodeReader;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.strokecode.Contrast;

/** Measures the shipped stroke code tables: their duplicates, and how they read all of GB 2312 in some fonts. */
public final class CodeFigures {
    private CodeFigures() {}

    /** Takes font files. */
    public static void main(String[] arguments) throws IOException {
        CodeTables tables = CodeTables.shipped();
        List<String> hanzi = CodeTablesBuilder.hanzi();
        List<String> duplicates =
                tables.duplicates().values().stream().flatMap(List::stream).toList();
        Set<String> contrasted =
                tables.contrasts().stream().map(Contrast::character).collect(Collectors.toSet());
        report("share a main code", duplicates.size(), hanzi.size());
        report(
                "and have no relation",
                duplicates.stream().filter(each -> !contrasted.contains(each)).count(),
                hanzi.size());
        CodeReader reader = CodeReader.of(tables);
        for (String file : arguments) {
            Typeface font = Typeface.read(Path.of(file));
            Map<Outcome, Long> counts = hanzi.parallelStream()
                    .collect(Collectors.groupingBy(
                            each -> outcome(reader, font.print(each), each), Collectors.counting()));
            System.out.println(file);
            for (Outcome outcome : Outcome.values()) {
                report(outcome.text, counts.getOrDefault(outcome, 0L), hanzi.size());
            }
        }
    }

    private static Outcome outcome(CodeReader reader, Scan scan, String truth) {
        List<String> labels = reader.read(scan, scan.writing()).stream()
                .map(CodeCandidate::label)
                .toList();
        if (labels.isEmpty()) {
            return Outcome.REJECTED;
        }
        return labels.get(0).equals(truth) ? Outcome.RIGHT : labels.contains(truth) ? Outcome.NEAR : Outcome.WRONG;
    }

    private static void report(String what, long count, int total) {
        System.out.printf(Locale.ROOT, "%-28s %5d of %d  %6.2f%%%n", what, count, total, 100.0 * count / total);
    }

    private enum Outcome {
        RIGHT("right"),
        NEAR("wrong, truth in the top ten"),
        WRONG("wrong, truth not in it"),
        REJECTED("rejected");

        private final String text;

        Outcome(String text) {
            this.text = text;
        }
    }
}
