package org.bihua.studio.tables;

import java.util.List;
import javafx.scene.control.TableColumn;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.strokecode.CodedSubStructure;
import org.bihua.projects.tables.Table;
import org.bihua.projects.tables.Tables;
import org.bihua.studio.ui.Words;

/** Tolerant codes that would have spared annotators a correction, the most frequent first. */
final class Suggestions implements Listing<Suggestions.Row> {
    private final Desk desk;

    Suggestions(Desk desk) {
        this.desk = desk;
    }

    @Override
    public Page page() {
        return Page.SUGGESTIONS;
    }

    @Override
    public List<Row> rowsOf(Tables tables) {
        return desk.workbench().suggestions().stream()
                .flatMap(suggestion -> tables.codes().subStructures().row(suggestion.id()).stream()
                        .map(part -> new Row(part, suggestion.code(), suggestion.count())))
                .toList();
    }

    @Override
    public String keyOf(Row row) {
        return row.part().id() + "|" + row.code();
    }

    @Override
    public String textOf(Row row) {
        return keyOf(row) + row.part().name();
    }

    @Override
    public List<TableColumn<Row, Row>> columns() {
        return List.of(
                Columns.text("id", 56, row -> row.part().id()),
                Columns.text("name", 64, row -> row.part().name(), "hanzi"),
                Columns.text("suggested", 120, Row::code),
                Columns.number("corrections", 96, Row::corrections),
                Columns.text(
                        "present",
                        Columns.REST,
                        row -> String.join(" ", row.part().codes())));
    }

    @Override
    public Detail detailOf(Row row) {
        return Detail.of(
                Detail.heading(
                        row.part().name(),
                        Words.bind("tables.suggested", row.code(), row.part().id(), row.corrections())),
                Codes.legend(),
                Form.adding(desk, "tables.take").proposing(() -> tables -> taking(row, tables)),
                EvidenceView.of(
                        desk,
                        new Evidence.Subject(
                                Table.CODED_SUB_STRUCTURES, row.part().id())));
    }

    private static Tables taking(Row row, Tables tables) {
        CodeTables codes = tables.codes();
        return tables.with(
                codes.withSubStructures(codes.subStructures().with(row.part().withTolerantCode(row.code()))));
    }

    record Row(CodedSubStructure part, String code, int corrections) {}
}
