package org.bihua.projects.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bihua.engine.strokecode.Contrast;

/** The contrast relations. A character may have several, so a row's key is all of it. */
final class ContrastRows implements RowForm<Contrast> {
    @Override
    public List<String> columns() {
        return List.of("character", "first element", "relation", "second element");
    }

    @Override
    public Map<String, Contrast> rowsOf(Tables tables) {
        Map<String, Contrast> rows = new LinkedHashMap<>();
        tables.codes().contrasts().forEach(row -> rows.put(keyOf(row), row));
        return rows;
    }

    @Override
    public List<String> cellsOf(String key, Contrast row) {
        return List.of(
                row.character(),
                Integer.toString(row.first()),
                Cells.word(row.relation()),
                Integer.toString(row.second()));
    }

    @Override
    public Map.Entry<String, Contrast> parse(List<String> cells, Tables tables) {
        Contrast row = new Contrast(
                cells.get(0),
                Cells.number(cells.get(1), "first element"),
                Cells.choice(cells.get(2), "relation", Contrast.Relation.class),
                Cells.number(cells.get(3), "second element"));
        return Map.entry(keyOf(row), row);
    }

    @Override
    public Tables with(Map<String, Contrast> rows, Tables tables) {
        return tables.with(tables.codes().withContrasts(List.copyOf(rows.values())));
    }

    private String keyOf(Contrast row) {
        return String.join(" ", cellsOf("", row));
    }
}
