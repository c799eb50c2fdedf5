package org.bihua.studio.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.control.TableColumn;
import org.bihua.engine.strokecode.Contrast;
import org.bihua.projects.tables.Table;
import org.bihua.projects.tables.TableEdit;
import org.bihua.projects.tables.Tables;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The relations that tell characters of one code apart. */
final class Contrasts implements Listing<Contrasts.Row> {
    private final Desk desk;

    Contrasts(Desk desk) {
        this.desk = desk;
    }

    static String sentenceOf(Contrast contrast) {
        return Words.get(Words.key("tables.relation", contrast.relation()), contrast.first(), contrast.second());
    }

    @Override
    public Page page() {
        return Page.CONTRASTS;
    }

    @Override
    public List<Row> rowsOf(Tables tables) {
        Map<String, List<String>> groups = new HashMap<>();
        tables.codes().duplicates().values().forEach(group -> group.forEach(character -> groups.put(character, group)));
        return tables.codes().contrasts().stream()
                .map(contrast ->
                        new Row(contrast, groups.getOrDefault(contrast.character(), List.of(contrast.character()))))
                .toList();
    }

    @Override
    public String keyOf(Row row) {
        return row.contrast().toString();
    }

    @Override
    public String textOf(Row row) {
        return String.join("", row.group());
    }

    @Override
    public List<TableColumn<Row, Row>> columns() {
        Function<Row, Evidence.Subject> subject =
                row -> new Evidence.Subject(Table.DICTIONARY, row.contrast().character());
        return List.of(
                Columns.text("character", 84, row -> row.contrast().character(), "hanzi"),
                Columns.text("relation", Columns.REST, row -> sentenceOf(row.contrast())),
                Columns.text("rivals", 96, Row::rivals, "hanzi"),
                Columns.samples(desk, subject),
                Columns.rate("read", desk, subject),
                Columns.confused(desk, subject));
    }

    @Override
    public Detail detailOf(Row row) {
        return ContrastForm.changing(desk, row.contrast(), row.group());
    }

    @Override
    public Optional<Function<List<Row>, Detail>> addition() {
        return Optional.of(rows -> ContrastForm.adding(desk, Widgets.label("tables.new.contrast", "title"), List.of()));
    }

    @Override
    public Optional<TableEdit> removalOf(Row row) {
        return Optional.of(tables -> tables.with(tables.codes()
                .withContrasts(tables.codes().contrasts().stream()
                        .filter(contrast -> !contrast.equals(row.contrast()))
                        .toList())));
    }

    /** A relation, and all the characters that have the main code of its own. */
    record Row(Contrast contrast, List<String> group) {
        String rivals() {
            return group.stream()
                    .filter(character -> !character.equals(contrast.character()))
                    .collect(Collectors.joining(" "));
        }
    }
}
