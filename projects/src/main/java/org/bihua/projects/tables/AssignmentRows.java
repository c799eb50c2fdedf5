package org.bihua.projects.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.bihua.engine.structure.StructureTable;

/** The sub-structures that each character holds. They are sorted by name, so that a change of rank changes no row. */
final class AssignmentRows implements RowForm<List<String>> {
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\s]+");

    @Override
    public List<String> columns() {
        return List.of("character", "sub-structures");
    }

    @Override
    public Map<String, List<String>> rowsOf(Tables tables) {
        Map<String, List<String>> rows = new LinkedHashMap<>(tables.structure().assignments());
        rows.replaceAll((label, names) -> names.stream().sorted().toList());
        return rows;
    }

    @Override
    public List<String> cellsOf(String label, List<String> names) {
        return List.of(label, String.join(" ", names));
    }

    @Override
    public Map.Entry<String, List<String>> parse(List<String> cells, Tables tables) {
        return Map.entry(
                cells.get(0),
                SPACES.splitAsStream(cells.get(1))
                        .filter(name -> !name.isEmpty())
                        .toList());
    }

    @Override
    public Tables with(Map<String, List<String>> rows, Tables tables) {
        return tables.with(StructureTable.of(tables.structure().rows(), rows));
    }
}
