package org.bihua.studio.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.TableColumn;
import org.bihua.engine.structure.InvalidStructureException;
import org.bihua.engine.structure.StructureTable;
import org.bihua.engine.structure.SubStructure;
import org.bihua.projects.tables.Table;
import org.bihua.projects.tables.TableEdit;
import org.bihua.projects.tables.Tables;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The sub-structures that each character holds. The one of lowest rank guides it. */
final class Assignments implements Listing<Assignments.Row> {
    private final Desk desk;

    Assignments(Desk desk) {
        this.desk = desk;
    }

    @Override
    public Page page() {
        return Page.ASSIGNMENTS;
    }

    @Override
    public List<Row> rowsOf(Tables tables) {
        StructureTable table = tables.structure();
        List<String> names = table.rows().stream().map(SubStructure::name).toList();
        return Characters.gb2312And(table.assignments().keySet()).stream()
                .map(character -> new Row(character, table.assignmentOf(character), names))
                .toList();
    }

    @Override
    public String keyOf(Row row) {
        return row.character();
    }

    @Override
    public String textOf(Row row) {
        return row.character() + String.join("", row.held());
    }

    @Override
    public List<TableColumn<Row, Row>> columns() {
        return List.of(
                Columns.text("character", 84, Row::character, "hanzi"),
                Columns.text("guide", 96, row -> row.held().stream().findFirst().orElse("–"), "hanzi"),
                Columns.text(
                        "also",
                        Columns.REST,
                        row -> row.held().stream().skip(1).collect(Collectors.joining(" ")),
                        "hanzi"),
                Columns.samples(desk, this::subjectOf),
                Columns.rate("detected", desk, this::subjectOf),
                Columns.confused(desk, this::subjectOf));
    }

    @Override
    public Detail detailOf(Row row) {
        Form form = Form.changing(desk);
        Property<Set<String>> held = form.draft().field(Set.copyOf(row.held()));
        form.wide(Detail.note(Words.bind("tables.assign")));
        form.wide(Widgets.styled(form.switches(row.choices(), held, SimpleStringProperty::new), "palette"));
        form.proposing(() -> assigning(row.character(), List.copyOf(held.getValue())));
        return Detail.of(
                Detail.heading(
                        row.character(),
                        row.held().isEmpty()
                                ? Words.bind("tables.unguided")
                                : Words.bind("tables.guided", row.held().get(0))),
                form,
                EvidenceView.of(desk, subjectOf(row)));
    }

    @Override
    public Optional<TableEdit> removalOf(Row row) {
        return row.held().isEmpty() ? Optional.empty() : Optional.of(assigning(row.character(), List.of()));
    }

    private Evidence.Subject subjectOf(Row row) {
        return new Evidence.Subject(Table.ASSIGNMENTS, row.character());
    }

    /** The names are picked from the table, so all that can be wrong is that one has too many strokes. */
    private static TableEdit assigning(String character, List<String> names) {
        return tables -> {
            try {
                return tables.with(tables.structure().withAssignment(character, names));
            } catch (InvalidStructureException invalid) {
                throw Refusal.of("no-remainder", character);
            }
        };
    }

    /** A character, the names that it holds, and all that it could hold, both in rank order. */
    record Row(String character, List<String> held, List<String> choices) {}
}
