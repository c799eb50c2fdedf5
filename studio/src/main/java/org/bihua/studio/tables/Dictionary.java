package org.bihua.studio.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.VBox;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.tables.Table;
import org.bihua.projects.tables.TableEdit;
import org.bihua.projects.tables.Tables;
import org.bihua.studio.ui.Widgets;

/** The codes of each character. A hanzi of GB 2312 keeps its row when it has none. */
final class Dictionary implements Listing<Dictionary.Row> {
    private final Desk desk;

    Dictionary(Desk desk) {
        this.desk = desk;
    }

    @Override
    public Page page() {
        return Page.DICTIONARY;
    }

    @Override
    public List<Row> rowsOf(Tables tables) {
        return Characters.gb2312And(tables.codes().dictionary().characters()).stream()
                .map(character -> new Row(character, tables.codes().codesOf(character)))
                .toList();
    }

    @Override
    public String keyOf(Row row) {
        return row.character();
    }

    @Override
    public String textOf(Row row) {
        return row.character() + row.mainCode();
    }

    @Override
    public List<TableColumn<Row, Row>> columns() {
        return List.of(
                Columns.text("character", 84, Row::character, "hanzi"),
                Columns.text("main-code", Columns.REST, Row::mainCode),
                Columns.number("codes", 62, row -> row.codes().size()),
                Columns.samples(desk, this::subjectOf),
                Columns.rate("read", desk, this::subjectOf),
                Columns.confused(desk, this::subjectOf));
    }

    @Override
    public Detail detailOf(Row row) {
        Form form = Form.changing(desk);
        Property<String> codes = form.lines("tables.codes", Codes.lines(row.codes()));
        form.proposing(() -> coding(row.character(), codes.getValue()));
        VBox picture = new VBox();
        desk.session()
                .browsing()
                .run(
                        () -> ElementsView.referenceOf(row.character()),
                        reference -> reference.ifPresent(
                                analysis -> picture.getChildren().add(new ElementsView(analysis))));
        return Detail.of(
                Widgets.row(
                        "detail-heading",
                        Widgets.styled(picture, "reference"),
                        Widgets.growing(Widgets.column(
                                "section", Widgets.styled(new Label(row.character()), "name"), Codes.legend()))),
                form,
                EvidenceView.of(desk, subjectOf(row)));
    }

    @Override
    public Optional<Function<List<Row>, Detail>> addition() {
        return Optional.of(rows -> {
            Form form = Form.adding(desk, "tables.preview");
            Property<String> character = form.text("tables.column.character", "", "short");
            Property<String> codes = form.lines("tables.codes", "");
            form.wide(Codes.legend());
            form.proposing(() -> {
                String key = Typed.newKey(
                        "tables.column.character",
                        character.getValue(),
                        rows.stream().map(Row::character));
                if (codes.getValue().isBlank()) {
                    throw Refusal.of("no-code");
                }
                return coding(key, codes.getValue());
            });
            return Detail.of(Widgets.label("tables.new.character", "title"), form);
        });
    }

    @Override
    public Optional<TableEdit> removalOf(Row row) {
        return row.codes().isEmpty() ? Optional.empty() : Optional.of(coding(row.character(), ""));
    }

    private Evidence.Subject subjectOf(Row row) {
        return new Evidence.Subject(Table.DICTIONARY, row.character());
    }

    private static TableEdit coding(String character, String text) {
        return tables -> tables.with(tables.codes()
                .withCodes(Map.of(character, Codes.parse(text, tables.codes().subStructures()))));
    }

    /** A character and its codes, the main one first. */
    record Row(String character, List<StrokeCode> codes) {
        String mainCode() {
            return codes.isEmpty() ? "–" : Codes.grouped(codes.get(0));
        }
    }
}
