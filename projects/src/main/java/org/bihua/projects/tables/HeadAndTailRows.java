package org.bihua.projects.tables;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bihua.engine.structure.Position;
import org.bihua.engine.structure.StructureTable;
import org.bihua.engine.structure.SubStructure;

/** The head and tail table, by name. */
final class HeadAndTailRows implements RowForm<SubStructure> {
    @Override
    public List<String> columns() {
        return List.of("name", "position", "rank", "strokes", "remark");
    }

    @Override
    public Map<String, SubStructure> rowsOf(Tables tables) {
        Map<String, SubStructure> rows = new LinkedHashMap<>();
        tables.structure().rows().forEach(row -> rows.put(row.name(), row));
        return rows;
    }

    @Override
    public List<String> cellsOf(String name, SubStructure row) {
        return List.of(
                name,
                Cells.word(row.position()),
                Integer.toString(row.rank()),
                Integer.toString(row.strokeCount()),
                row.remark());
    }

    @Override
    public Map.Entry<String, SubStructure> parse(List<String> cells, Tables tables) {
        return Map.entry(
                cells.get(0),
                new SubStructure(
                        cells.get(0),
                        Cells.choice(cells.get(1), "position", Position.class),
                        Cells.number(cells.get(2), "rank"),
                        Cells.number(cells.get(3), "strokes"),
                        cells.get(4)));
    }

    /** Characters keep the sub-structures that are still there. */
    @Override
    public Tables with(Map<String, SubStructure> rows, Tables tables) {
        Map<String, List<String>> kept = new HashMap<>(tables.structure().assignments());
        kept.replaceAll(
                (label, names) -> names.stream().filter(rows::containsKey).toList());
        return tables.with(StructureTable.of(rows.values(), kept));
    }
}
