package org.bihua.studio.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.Property;
import javafx.scene.control.TableColumn;
import org.bihua.engine.structure.InvalidStructureException;
import org.bihua.engine.structure.Position;
import org.bihua.engine.structure.StructureTable;
import org.bihua.engine.structure.SubStructure;
import org.bihua.projects.tables.Table;
import org.bihua.projects.tables.TableEdit;
import org.bihua.projects.tables.Tables;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The sub-structures that guide the matching of ink, in rank order. */
final class HeadsAndTails implements Listing<HeadsAndTails.Row> {
    private static final int MOST_STROKES = 30;
    private static final int MOST_NAMED = 12;

    private final Desk desk;

    HeadsAndTails(Desk desk) {
        this.desk = desk;
    }

    @Override
    public Page page() {
        return Page.HEADS_AND_TAILS;
    }

    @Override
    public List<Row> rowsOf(Tables tables) {
        StructureTable table = tables.structure();
        Map<String, List<String>> guided = Characters.gb2312And(List.of()).stream()
                .filter(character -> table.guideOf(character).isPresent())
                .collect(Collectors.groupingBy(
                        character -> table.guideOf(character).orElseThrow().name()));
        int ranks = table.rows().size();
        return table.rows().stream()
                .map(part -> new Row(part, guided.getOrDefault(part.name(), List.of()), ranks))
                .toList();
    }

    @Override
    public String keyOf(Row row) {
        return row.part().name();
    }

    @Override
    public String textOf(Row row) {
        return keyOf(row) + String.join("", row.characters());
    }

    @Override
    public List<TableColumn<Row, Row>> columns() {
        return List.of(
                Columns.number("rank", 56, row -> row.part().rank()),
                Columns.text("name", 60, this::keyOf, "hanzi"),
                Columns.text(
                        "position",
                        70,
                        row -> Words.get(Words.key("tables.value", row.part().position()))),
                Columns.number("strokes", 66, row -> row.part().strokeCount()),
                Columns.characters(Row::characters),
                Columns.samples(desk, this::subjectOf),
                Columns.rate("detected", desk, this::subjectOf),
                Columns.confused(desk, this::subjectOf));
    }

    @Override
    public Detail detailOf(Row row) {
        SubStructure part = row.part();
        return Detail.of(
                Detail.heading(part.name(), Words.bind(Words.key("tables.found", part.position()), part.strokeCount())),
                withFields(Form.changing(desk), part, row.ranks(), part::name),
                EvidenceView.of(desk, subjectOf(row)),
                Characters.section(row.characters()));
    }

    @Override
    public Optional<Function<List<Row>, Detail>> addition() {
        return Optional.of(rows -> {
            Form form = Form.adding(desk, "tables.preview");
            Property<String> typed = form.text("tables.column.name", "");
            Supplier<String> name = () -> Typed.newKey(
                    "tables.column.name", typed.getValue(), rows.stream().map(this::keyOf));
            int last = rows.size() + 1;
            return Detail.of(
                    Widgets.label("tables.new.sub-structure", "title"),
                    withFields(form, new SubStructure("", Position.HEAD, last, 3, ""), last, name),
                    Detail.note(Words.bind("tables.new.sub-structure.hint")));
        });
    }

    @Override
    public Optional<TableEdit> removalOf(Row row) {
        return Optional.of(tables -> tables.with(tables.structure().without(keyOf(row))));
    }

    private Evidence.Subject subjectOf(Row row) {
        return new Evidence.Subject(Table.HEADS_AND_TAILS, keyOf(row));
    }

    private static Form withFields(Form form, SubStructure part, int lastRank, Supplier<String> name) {
        IntSupplier rank = form.number("tables.column.rank", part.rank(), 1, lastRank);
        IntSupplier strokes = form.number("tables.column.strokes", part.strokeCount(), 1, MOST_STROKES);
        Property<Position> position =
                form.choice("tables.column.position", List.of(Position.values()), part.position());
        Property<String> remark = form.text("tables.column.remark", part.remark());
        return form.proposing(() -> {
            SubStructure changed = new SubStructure(
                    name.get(),
                    position.getValue(),
                    rank.getAsInt(),
                    strokes.getAsInt(),
                    remark.getValue().strip());
            return tables -> tables.with(with(tables.structure(), changed));
        });
    }

    /** The table blames a character, and not the row, only when the row would take all its strokes. */
    private static StructureTable with(StructureTable table, SubStructure row) {
        try {
            return table.with(row);
        } catch (InvalidStructureException invalid) {
            List<String> blamed = invalid.problems().stream()
                    .map(InvalidStructureException.Problem::subject)
                    .toList();
            throw blamed.contains(row.name())
                    ? invalid
                    : new Refusal(
                            () -> Words.get("tables.refused.no-remainder", Characters.abridged(blamed, MOST_NAMED)));
        }
    }

    /** A sub-structure, the characters that it guides, and how many ranks the table has. */
    record Row(SubStructure part, List<String> characters, int ranks) {}
}
