package org.bihua.studio.data;

import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.bihua.studio.session.Survey;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The pieces that the pages of this workspace are put together from. */
final class Parts {
    private Parts() {}

    /** A page: choices on the left, what comes of them on the right, and under that the buttons. */
    static HBox page(VBox choices, Node outcome, Node footer) {
        VBox right = new VBox(Widgets.growing(outcome), footer);
        right.setMinWidth(0);
        right.setPrefWidth(0);
        return new HBox(Widgets.styled(scrolling(choices), "choices"), Widgets.growing(right));
    }

    static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    static Label hint(String key) {
        return Widgets.wrapping(Widgets.label(key, "muted", "small"));
    }

    static CheckBox checkBox(String key) {
        CheckBox box = new CheckBox();
        box.setId(key.replace('.', '-'));
        box.textProperty().bind(Words.bind(key));
        box.setWrapText(true);
        box.setMinHeight(CheckBox.USE_PREF_SIZE);
        return box;
    }

    /** A large number under its name. */
    static Node figure(String key, long value) {
        Label number = Widgets.whole(Widgets.label(Words.bind("number", value), "value"));
        number.setId(key.replace('.', '-'));
        return Widgets.column("figure", Widgets.label(key, "muted", "small"), number);
    }

    /** A table with a name in its first column and numbers in the others, as yet with only its headings. */
    static GridPane table(String... headingKeys) {
        GridPane table = Widgets.styled(new GridPane(), "numbers");
        for (String key : headingKeys) {
            ColumnConstraints column = new ColumnConstraints();
            boolean first = table.getColumnConstraints().isEmpty();
            column.setHalignment(first ? HPos.LEFT : HPos.RIGHT);
            column.setHgrow(first ? Priority.ALWAYS : Priority.NEVER);
            table.getColumnConstraints().add(column);
            table.addRow(0, Widgets.whole(Widgets.label(key, "muted", "small")));
        }
        return table;
    }

    static void addRow(GridPane table, ObservableValue<String> name, long... numbers) {
        int row = table.getRowCount();
        table.addRow(row, Widgets.wrapping(Widgets.label(name)));
        for (long number : numbers) {
            table.addRow(row, Widgets.whole(number == 0 ? Widgets.text("–", "muted") : Widgets.label(Words.bind("number", number))));
        }
    }

    /** What a survey is doing and how far it is. */
    static Node progress(String key, Survey<?> survey) {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(survey.done());
        return Widgets.column("empty-state", Widgets.label(key, "muted"), bar);
    }
}
