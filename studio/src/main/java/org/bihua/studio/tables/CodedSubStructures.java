package org.bihua.studio.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.strokecode.CodedSubStructure;
import org.bihua.engine.strokecode.SubStructureCodes;
import org.bihua.projects.tables.Table;
import org.bihua.projects.tables.TableEdit;
import org.bihua.projects.tables.Tables;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The parts that a code writes as an id, with their tolerant codes. */
final class CodedSubStructures implements Listing<CodedSubStructures.Row> {
    private final Desk desk;

    CodedSubStructures(Desk desk) {
        this.desk = desk;
    }

    @Override
    public Page page() {
        return Page.CODED_SUB_STRUCTURES;
    }

    @Override
    public List<Row> rowsOf(Tables tables) {
        CodeTables codes = tables.codes();
        Map<String, List<String>> holders = new HashMap<>();
        for (String character : codes.dictionary().characters()) {
            codes.mainCodeOf(character).orElseThrow().groups().stream()
                    .distinct()
                    .forEach(group -> holders.computeIfAbsent(group, id -> new ArrayList<>())
                            .add(character));
        }
        return codes.subStructures().rows().stream()
                .map(part -> new Row(
                        part, holders.getOrDefault(part.id(), List.of()), clashesOf(part, codes.subStructures())))
                .toList();
    }

    @Override
    public String keyOf(Row row) {
        return row.part().id();
    }

    @Override
    public String textOf(Row row) {
        return keyOf(row) + "|" + row.part().name()
                + String.join("|", row.part().codes());
    }

    @Override
    public List<TableColumn<Row, Row>> columns() {
        return List.of(
                Columns.text("id", 56, this::keyOf),
                Columns.text("name", 64, row -> row.part().name(), "hanzi"),
                Columns.text("code", 56, row -> row.part().code()),
                Columns.text(
                        "tolerant-codes",
                        Columns.REST,
                        row -> String.join(" ", row.part().tolerantCodes())),
                Columns.characters(Row::characters),
                Columns.samples(desk, this::subjectOf),
                Columns.rate("detected", desk, this::subjectOf),
                Columns.confused(desk, this::subjectOf));
    }

    @Override
    public Detail detailOf(Row row) {
        CodedSubStructure part = row.part();
        return Detail.of(
                Detail.heading(part.name(), Words.bind("tables.written", part.id())),
                CodedForm.changing(desk, part),
                Widgets.column(
                        "section",
                        row.clashes().stream()
                                .map(clash -> Detail.note(Words.bind("tables.clash", clash.code(), clash.winner())))
                                .toArray(Node[]::new)),
                EvidenceView.of(desk, subjectOf(row)),
                Characters.section(row.characters()));
    }

    @Override
    public Optional<Function<List<Row>, Detail>> addition() {
        return Optional.of(rows -> Detail.of(
                Widgets.label("tables.new.coded", "title"),
                CodedForm.adding(desk, rows.stream().map(this::keyOf).toList())));
    }

    @Override
    public Optional<TableEdit> removalOf(Row row) {
        return Optional.of(tables -> tables.with(
                tables.codes().withSubStructures(tables.codes().subStructures().without(keyOf(row)))));
    }

    private Evidence.Subject subjectOf(Row row) {
        return new Evidence.Subject(Table.CODED_SUB_STRUCTURES, keyOf(row));
    }

    private static List<Lost> clashesOf(CodedSubStructure part, SubStructureCodes table) {
        return table.clashes().stream()
                .filter(clash -> clash.loser().equals(part.id()))
                .map(clash -> new Lost(
                        clash.code(),
                        clash.winner() + " "
                                + table.row(clash.winner()).orElseThrow().name()))
                .toList();
    }

    /** A sub-structure, the characters whose main code holds it, and its codes that an earlier row also claims. */
    record Row(CodedSubStructure part, List<String> characters, List<Lost> clashes) {}

    record Lost(String code, String winner) {}
}
