package org.bihua.projects.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bihua.engine.strokecode.CodedSubStructure;
import org.bihua.engine.strokecode.Position;
import org.bihua.engine.strokecode.SubStructureCodes;

/** The coded sub-structures, by id. */
final class CodedRows implements RowForm<CodedSubStructure> {
    @Override
    public List<String> columns() {
        return List.of("id", "name", "positions", "crossings", "code", "tolerant codes");
    }

    @Override
    public Map<String, CodedSubStructure> rowsOf(Tables tables) {
        Map<String, CodedSubStructure> rows = new LinkedHashMap<>();
        tables.codes().subStructures().rows().forEach(row -> rows.put(row.id(), row));
        return rows;
    }

    @Override
    public List<String> cellsOf(String id, CodedSubStructure row) {
        return List.of(
                id,
                row.name(),
                row.positions().stream().map(Cells::word).collect(Collectors.joining(" ")),
                Integer.toString(row.crossings()),
                row.code(),
                String.join(" ", row.tolerantCodes()));
    }

    @Override
    public Map.Entry<String, CodedSubStructure> parse(List<String> cells, Tables tables) {
        CodedSubStructure row = new CodedSubStructure(
                Cells.plain(cells.get(0)),
                cells.get(1),
                Cells.items(cells.get(2)).stream()
                        .map(item -> Cells.choice(item, "positions", Position.class))
                        .collect(Collectors.toSet()),
                Cells.number(cells.get(3), "crossings"),
                Cells.digits(cells.get(4)),
                Cells.items(Cells.digits(cells.get(5))));
        return Map.entry(row.id(), row);
    }

    @Override
    public Tables with(Map<String, CodedSubStructure> rows, Tables tables) {
        return tables.with(tables.codes().withSubStructures(SubStructureCodes.of(rows.values())));
    }
}
