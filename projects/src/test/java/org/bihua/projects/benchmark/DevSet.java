package org.bihua.projects.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.reference.Labels;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.store.QueueEntry;

/** Unlabelled files in {@code input}, and in {@code truth.jsonl} a reading for each sample, with its kind under "as". */
final class DevSet {
    private final Path input;
    private final Map<String, JsonNode> truths = new HashMap<>();

    DevSet(Path folder) throws IOException {
        input = folder.resolve("input");
        ObjectMapper json = new ObjectMapper();
        for (String line : Files.readAllLines(folder.resolve("truth.jsonl"))) {
            JsonNode truth = json.readTree(line);
            truths.put("input/" + truth.get("source").asText() + "#" + truth.get("index"), truth);
        }
    }

    /** Imports the files, which the project's models then read. */
    List<QueueEntry> addTo(ScratchProject scratch, Language language) {
        String kind = truths.values().iterator().next().get("as").asText();
        return scratch.add(
                List.of(input), new ImportOptions(SampleKind.valueOf(kind.toUpperCase(Locale.ROOT)), language, false));
    }

    /** A sample's true glyphs, each with its "label", and in a line with its "strokes" or its "box". */
    JsonNode glyphsOf(Origin origin) {
        return Objects.requireNonNull(truths.get(origin.source() + "#" + origin.index()), origin::toString)
                .get("chars");
    }

    /** Full-width and half-width forms count as the same character. */
    static boolean same(String label, String other) {
        return Labels.folded(label).equals(Labels.folded(other));
    }

    Path input() {
        return input;
    }

    Path fileOf(Origin origin) {
        return input.resolveSibling(origin.source());
    }
}
