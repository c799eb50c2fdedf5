package org.bihua.studio.tables;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.TableColumn;
import org.bihua.projects.tables.RowChange;
import org.bihua.projects.tables.TableStep;
import org.bihua.projects.tables.Tables;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The changes to the tables, newest first, with those that Redo would bring back. */
final class History implements Listing<TableStep> {
    private static final int MOST_STEPS = 500;
    private static final int MOST_KEYS = 20;

    private final Desk desk;

    History(Desk desk) {
        this.desk = desk;
    }

    @Override
    public Page page() {
        return Page.HISTORY;
    }

    @Override
    public List<TableStep> rowsOf(Tables tables) {
        return desk.workbench().history(MOST_STEPS);
    }

    @Override
    public String keyOf(TableStep row) {
        return "#" + row.step().id();
    }

    @Override
    public String textOf(TableStep row) {
        return row.step().by().name() + row.rows().stream().map(RowChange::key).collect(Collectors.joining("|"));
    }

    @Override
    public List<TableColumn<TableStep, TableStep>> columns() {
        TableColumn<TableStep, TableStep> when =
                Columns.text("when", 168, row -> Words.moment(row.step().by().time()));
        when.setComparator(Comparator.comparingLong(row -> row.step().id()));
        return List.of(
                when,
                Columns.text("who", 84, row -> row.step().by().name()),
                Columns.text("table", 156, History::tablesOf),
                Columns.text("rows", Columns.REST, row -> row.rows().stream()
                        .map(RowChange::key)
                        .distinct()
                        .limit(MOST_KEYS)
                        .collect(Collectors.joining(" "))),
                Columns.text(
                        "state", 80, row -> Words.get(row.undone() ? "tables.state.undone" : "tables.state.applied")));
    }

    @Override
    public Detail detailOf(TableStep row) {
        return Detail.of(
                Widgets.wrapping(Widgets.label(Words.live(() -> tablesOf(row)), "title")),
                Detail.note(Words.live(() -> Words.get(
                        row.undone() ? "tables.step.undone" : "tables.step",
                        row.step().by().name(),
                        Words.moment(row.step().by().time())))),
                new RowChangesView(row.rows(), row.rowCount()));
    }

    private static String tablesOf(TableStep step) {
        return step.rows().stream()
                .map(RowChange::table)
                .distinct()
                .map(Page::nameOf)
                .collect(Collectors.joining(", "));
    }
}
