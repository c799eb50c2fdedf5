package org.bihua.studio.training;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.bihua.projects.reports.Table;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;

/** A table that sorts by any column, and whose rows open with a click or Enter. */
final class Listing<R> extends TableView<R> {
    static final int PREVIEW = 7;

    private static final double ROW_HEIGHT = 28;
    private static final double HEADER_HEIGHT = 30;
    /** Any width but the default spares the table from measuring its rows. */
    private static final double COLUMN_WIDTH = 81;

    Listing(List<Table.Column> columns, List<R> rows, Function<R, List<Table.Cell>> cellsOf, Consumer<R> open) {
        getStyleClass().add("listing");
        setFixedCellSize(ROW_HEIGHT);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setPlaceholder(Widgets.label("training.none", "muted"));
        for (int i = 0; i < columns.size(); i++) {
            int index = i;
            getColumns().add(columnOf(columns.get(i), row -> cellsOf.apply(row).get(index)));
        }
        getItems().setAll(rows);
        setRowFactory(table -> {
            TableRow<R> row = new TableRow<>();
            row.setOnMouseClicked(event -> Optional.ofNullable(row.getItem()).ifPresent(open));
            return row;
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                Optional.ofNullable(getFocusModel().getFocusedItem()).ifPresent(open);
            }
        });
    }

    /** Keeps the first rows only, in their order, and takes just their room. */
    Listing<R> preview() {
        getItems().remove(Math.min(PREVIEW, getItems().size()), getItems().size());
        getColumns().forEach(column -> column.setSortable(false));
        setPrefSize(0, HEADER_HEIGHT + ROW_HEIGHT * Math.max(2, getItems().size()) + 4);
        return this;
    }

    private static <R> TableColumn<R, Table.Cell> columnOf(Table.Column heading, Function<R, Table.Cell> cellOf) {
        TableColumn<R, Table.Cell> column = new TableColumn<>(heading.heading());
        column.getStyleClass().add(Parts.styleOf(heading.kind()) + "-column");
        column.setPrefWidth(COLUMN_WIDTH);
        column.setReorderable(false);
        column.setComparator(Comparator.comparingDouble(Table.Cell::order).thenComparing(Table.Cell::text));
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cellOf.apply(cell.getValue())));
        column.setCellFactory(owner -> {
            TableCell<R, Table.Cell> cell = new TableCell<>();
            cell.textProperty().bind(cell.itemProperty().map(item -> Legible.of(item.text())));
            return cell;
        });
        return column;
    }
}
