package org.bihua.studio.tables;

import java.util.Comparator;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import org.bihua.engine.strokecode.Contrast;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.tables.Tables;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The main codes that several characters share. Those that no relation tells apart come first. */
final class Duplicates implements Listing<Duplicates.Row> {
    private final Desk desk;

    Duplicates(Desk desk) {
        this.desk = desk;
    }

    @Override
    public Page page() {
        return Page.DUPLICATES;
    }

    @Override
    public List<Row> rowsOf(Tables tables) {
        return tables.codes().duplicates().entrySet().stream()
                .map(duplicate -> new Row(
                        duplicate.getKey(),
                        duplicate.getValue(),
                        tables.codes().contrasts().stream()
                                .filter(contrast -> duplicate.getValue().contains(contrast.character()))
                                .toList()))
                .sorted(Comparator.comparing(row -> !row.contrasts().isEmpty()))
                .toList();
    }

    @Override
    public String keyOf(Row row) {
        return row.code().toString();
    }

    @Override
    public String textOf(Row row) {
        return String.join("", row.characters()) + keyOf(row);
    }

    @Override
    public List<TableColumn<Row, Row>> columns() {
        return List.of(
                Columns.text("characters", Columns.REST, row -> String.join(" ", row.characters()), "hanzi"),
                Columns.text("main-code", 224, row -> Codes.grouped(row.code())),
                Columns.text(
                        "relations",
                        80,
                        row -> Words.get("tables.relations", row.contrasts().size())));
    }

    @Override
    public Detail detailOf(Row row) {
        return ContrastForm.adding(
                desk, Widgets.styled(new Label(Codes.grouped(row.code())), "title"), row.characters());
    }

    record Row(StrokeCode code, List<String> characters, List<Contrast> contrasts) {}
}
