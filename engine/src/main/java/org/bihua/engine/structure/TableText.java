package org.bihua.engine.structure;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bihua.engine.support.Internal;

/** The text that the default table ships as: a line for each row, in rank order, with tabs between its fields. */
@Internal
public final class TableText {
    public static final String FILE = "sub-structures.tsv";

    private static final String HEADER = "# name\tposition\tstrokes\tremark\tcharacters that hold it\n";

    private TableText() {}

    public static String of(StructureTable table) {
        StringBuilder text = new StringBuilder(HEADER);
        for (SubStructure row : table.rows()) {
            String holders = table.assignments().keySet().stream()
                    .filter(label -> table.assignmentOf(label).contains(row.name()))
                    .collect(Collectors.joining());
            String strokes = Integer.toString(row.strokeCount());
            text.append(String.join("\t", row.name(), row.position().name(), strokes, row.remark(), holders))
                    .append('\n');
        }
        return text.toString();
    }

    static StructureTable shipped() {
        try (InputStream stream = TableText.class.getResourceAsStream("/org/bihua/engine/data/" + FILE)) {
            if (stream == null) {
                throw new IllegalStateException("the engine was built without " + FILE);
            }
            return parse(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException("the engine's " + FILE + " cannot be read", e);
        }
    }

    private static StructureTable parse(String text) {
        List<SubStructure> rows = new ArrayList<>();
        Map<String, List<String>> assignments = new HashMap<>();
        text.lines().skip(1).map(line -> line.split("\t", -1)).forEach(fields -> {
            rows.add(new SubStructure(
                    fields[0], Position.valueOf(fields[1]), rows.size() + 1, Integer.parseInt(fields[2]), fields[3]));
            fields[4].codePoints().mapToObj(Character::toString).forEach(label -> assignments
                    .computeIfAbsent(label, key -> new ArrayList<>())
                    .add(fields[0]));
        });
        return new StructureTable(rows, assignments);
    }
}
