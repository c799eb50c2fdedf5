package org.bihua.engine.starter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the open packages say of a hanzi's radical and of the types of its strokes. */
final class StructureSources {
    private static final Pattern RADICAL = Pattern.compile("\"(\\p{IsHan})\":\"\\d+:([^\"]*)\"");
    private static final Pattern TYPES = Pattern.compile("\"(\\p{IsHan})\":\"([a-z]+)\"");
    private static final Pattern RADICAL_STROKES = Pattern.compile("\"radStrokes\":\\s*\\[([^]]*)]");

    private final Path packages;
    private final Map<String, String> byRadical;
    private final Map<String, String> types;

    StructureSources(Path packages) throws IOException {
        this.packages = packages;
        byRadical = entries(RADICAL, packages.resolve("cnchar-radical/cnchar.radical.min.js"));
        types = entries(TYPES, packages.resolve("cnchar-order/cnchar.order.min.js"));
    }

    private static Map<String, String> entries(Pattern entry, Path file) throws IOException {
        return entry.matcher(Files.readString(file))
                .results()
                .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2), String::concat));
    }

    boolean hasRadical(String hanzi, String radical) {
        return byRadical.getOrDefault(radical, "").contains(hanzi);
    }

    /** One letter for each stroke, or none if the hanzi is not listed. */
    String strokeTypes(String hanzi) {
        return types.getOrDefault(hanzi, "");
    }

    /** The indices of the radical's strokes. */
    List<Integer> radicalStrokes(String hanzi) throws IOException {
        return RADICAL_STROKES
                .matcher(Files.readString(packages.resolve("hanzi-writer-data").resolve(hanzi + ".json")))
                .results()
                .flatMap(found -> Arrays.stream(found.group(1).split(",")))
                .filter(index -> !index.isBlank())
                .map(index -> Integer.valueOf(index.strip()))
                .toList();
    }
}
