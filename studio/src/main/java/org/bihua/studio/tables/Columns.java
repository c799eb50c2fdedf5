package org.bihua.studio.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import org.bihua.projects.tables.RowReport;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The kinds of column that the pages are made of. A column's heading is {@code tables.column.name} in the bundles. */
final class Columns {
    /** The width of a column that shares what the others leave. */
    static final double REST = 0;

    private static final double LEAST_WIDTH = 60;
    private static final double SAMPLES_WIDTH = 100;
    private static final double RATE_WIDTH = 76;
    private static final double CONFUSED_WIDTH = 108;
    private static final int SPECIMENS = 3;
    private static final int CONFUSIONS = 3;
    private static final int CHARACTERS = 40;

    private Columns() {}

    static <R> TableColumn<R, R> text(String name, double width, Function<R, String> text, String... styleClasses) {
        TableColumn<R, R> column = Columns.<R>column(name, width, styleClasses);
        column.setComparator(Comparator.comparing(text));
        column.setCellFactory(owner -> {
            TableCell<R, R> cell = new TableCell<>();
            cell.textProperty()
                    .bind(Words.live(
                            () -> cell.getItem() == null ? "" : Legible.of(text.apply(cell.getItem())),
                            cell.itemProperty()));
            return cell;
        });
        return column;
    }

    static <R> TableColumn<R, R> number(String name, double width, ToIntFunction<R> number) {
        TableColumn<R, R> column = text(name, width, row -> Words.get("number", number.applyAsInt(row)), "numeric");
        column.setComparator(Comparator.comparingInt(number));
        return column;
    }

    /** How many characters a row has, and the first of them. */
    static <R> TableColumn<R, R> characters(Function<R, List<String>> characters) {
        TableColumn<R, R> column = column("characters", REST);
        column.setCellFactory(owner -> {
            TableCell<R, R> cell = new TableCell<>();
            ObservableValue<List<String>> all = cell.itemProperty().map(characters);
            cell.setGraphic(Widgets.label(all.map(list -> String.valueOf(list.size())), "muted", "small", "count"));
            cell.textProperty()
                    .bind(all.map(list -> list.stream().limit(CHARACTERS).collect(Collectors.joining())));
            return cell;
        });
        column.setComparator(
                Comparator.comparingInt(row -> characters.apply(row).size()));
        return column;
    }

    static <R> TableColumn<R, R> samples(Desk desk, Function<R, Evidence.Subject> subject) {
        return evidence(
                column("samples", SAMPLES_WIDTH),
                desk,
                subject,
                evidence -> Widgets.row(
                        "pictures",
                        evidence.specimens().stream()
                                .limit(SPECIMENS)
                                .map(specimen -> specimen.small().node())
                                .toArray(Node[]::new)));
    }

    static <R> TableColumn<R, R> rate(String name, Desk desk, Function<R, Evidence.Subject> subject) {
        return evidence(
                column(name, RATE_WIDTH, "numeric"),
                desk,
                subject,
                evidence -> evidence.tried() == 0
                        ? Widgets.styled(new Label("–"), "muted")
                        : new Label(Words.percent(evidence.rate())));
    }

    static <R> TableColumn<R, R> confused(Desk desk, Function<R, Evidence.Subject> subject) {
        return evidence(
                column("confused", CONFUSED_WIDTH),
                desk,
                subject,
                evidence -> new Label(evidence.confusions().stream()
                        .limit(CONFUSIONS)
                        .map(RowReport.Confusion::with)
                        .collect(Collectors.joining(" · "))));
    }

    /** Only the rows on the screen have evidence, so it cannot sort them. */
    private static <R> TableColumn<R, R> evidence(
            TableColumn<R, R> column, Desk desk, Function<R, Evidence.Subject> subject, Function<Evidence, Node> view) {
        column.setSortable(false);
        column.setCellFactory(owner -> {
            TableCell<R, R> cell = new TableCell<>();
            cell.itemProperty()
                    .flatMap(row -> desk.findings().inTurn(subject.apply(row)))
                    .orElse(Optional.empty())
                    .when(Detail.isInWindow(cell))
                    .subscribe(evidence -> cell.setGraphic(evidence.map(view).orElse(null)));
            return cell;
        });
        return column;
    }

    private static <R> TableColumn<R, R> column(String name, double width, String... styleClasses) {
        TableColumn<R, R> column = new TableColumn<>();
        column.textProperty().bind(Words.bind("tables.column." + name));
        column.getStyleClass().addAll(styleClasses);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setReorderable(false);
        column.setMinWidth(width == REST ? LEAST_WIDTH : width);
        // Any width but the default spares the table from measuring its rows.
        column.setPrefWidth(column.getMinWidth() + 1);
        if (width != REST) {
            column.setMaxWidth(width);
        }
        return column;
    }
}
