package org.bihua.studio.tables;

import java.util.List;
import java.util.Optional;
import javafx.collections.transformation.SortedList;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;

/** The rows of a page as a table, which follows their selection and sets it. */
final class RowTable<R> extends TableView<R> {
    private static final double ROW_HEIGHT = 34;

    private final Rows<R> rows;

    RowTable(Rows<R> rows, List<TableColumn<R, R>> columns) {
        this.rows = rows;
        setId("rows");
        setFixedCellSize(ROW_HEIGHT);
        getColumns().setAll(columns);
        // A constrained table has no scroll bar for the columns that do not fit.
        double least = columns.stream().mapToDouble(TableColumn::getMinWidth).sum();
        widthProperty()
                .subscribe(width -> setColumnResizePolicy(
                        width.doubleValue() < least
                                ? UNCONSTRAINED_RESIZE_POLICY
                                : CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS));
        SortedList<R> sorted = rows.matching.sorted(null);
        sorted.comparatorProperty().bind(comparatorProperty());
        setItems(sorted);
        // The table also moves its selection when its items are replaced, but only the user's moves count.
        getSelectionModel().selectedItemProperty().subscribe((before, row) -> {
            if (row != null && !rows.filtering.get()) {
                rows.selected.set(Optional.of(row));
            }
        });
        rows.selected.subscribe((before, after) -> follow());
        rows.filtering.subscribe((before, filtering) -> follow());
    }

    private void follow() {
        int index = rows.selected.get().map(getItems()::indexOf).orElse(-1);
        if (rows.filtering.get() || index == getSelectionModel().getSelectedIndex()) {
            return;
        }
        if (index < 0) {
            getSelectionModel().clearSelection();
            return;
        }
        getSelectionModel().clearAndSelect(index);
        if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            IndexedCell<?> first = flow.getFirstVisibleCell();
            IndexedCell<?> last = flow.getLastVisibleCell();
            if (first == null || last == null || index < first.getIndex() || index >= last.getIndex()) {
                scrollTo(index);
            }
        }
    }
}
