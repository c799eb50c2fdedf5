package org.bihua.engine.starter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.engine.reference.Decompositions;

/** Reads cjk-decomp, whose records are like {@code 的:a(白,勺)}. A number stands for a shape that Unicode lacks. */
final class DecompositionText {
    private static final Pattern RECORD = Pattern.compile("([^\\s`:]+):([^(\\s]+)\\(([^)]*)\\)");

    /** The layouts that repeat their one component, twice unless they give a number. */
    private static final Pattern REPEAT = Pattern.compile("r(?!ef|ot)(\\d?).*");

    /** Radical forms that nobody can type, by the hanzi that they are forms of. */
    private static final Map<String, String> TYPED = Map.of("⺮", "竹", "⻊", "足", "⺙", "攵", "⺼", "月");

    private DecompositionText() {}

    static Decompositions read(Path file) throws IOException {
        Map<String, List<String>> records = new HashMap<>();
        RECORD.matcher(Files.readString(file))
                .results()
                .forEach(record -> records.put(record.group(1), componentsOf(record.group(2), record.group(3))));
        return new Decompositions(records.keySet().stream()
                .filter(whole -> !isNumber(whole) && !TYPED.containsKey(whole))
                .collect(Collectors.toMap(whole -> whole, whole -> encoded(whole, records)
                        .filter(part -> !part.equals(whole))
                        .toList())));
    }

    private static List<String> componentsOf(String layout, String list) {
        Matcher repeat = REPEAT.matcher(layout);
        if (repeat.matches() && !list.contains(",")) {
            return Collections.nCopies(repeat.group(1).isEmpty() ? 2 : Integer.parseInt(repeat.group(1)), list);
        }
        return list.isEmpty() ? List.of() : List.of(list.split(",", -1));
    }

    private static Stream<String> encoded(String whole, Map<String, List<String>> records) {
        return records.getOrDefault(whole, List.of()).stream()
                .flatMap(part -> isNumber(part) ? encoded(part, records) : Stream.of(TYPED.getOrDefault(part, part)));
    }

    private static boolean isNumber(String name) {
        return Character.isDigit(name.charAt(0));
    }
}
