package org.bihua.studio.data;

import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Jobs;
import org.bihua.studio.session.Survey;
import org.bihua.studio.training.JobView;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The pieces that the pages of this workspace are put together from. */
final class Parts {
    private Parts() {}

    /** The foot of a page: its buttons, or in their place the running job. */
    static Node footer(Jobs jobs, Commands commands, HBox buttons) {
        HBox footer = Widgets.row(
                "footer",
                Widgets.shownIf(jobs.busy(), Widgets.growing(new JobView(jobs, commands))),
                Widgets.shownIf(jobs.busy().not(), Widgets.growing(buttons)));
        return Widgets.shownIf(jobs.busy().or(Bindings.isNotEmpty(buttons.getChildren())), footer);
    }

    static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    static Label hint(String key) {
        return hint(Words.bind(key));
    }

    static Label hint(ObservableValue<String> text) {
        return Widgets.wrapping(Widgets.label(text, "muted", "small"));
    }

    /** The end of a path says the most. */
    static Label path(Label label) {
        label.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        return label;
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
        table.addRow(row, path(Widgets.label(name)));
        for (long number : numbers) {
            table.addRow(
                    row,
                    Widgets.whole(
                            number == 0 ? Widgets.text("–", "muted") : Widgets.label(Words.bind("number", number))));
        }
    }

    /** What a survey is doing and how far it is. */
    static Node progress(String key, Survey<?> survey) {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(survey.done());
        return Widgets.column("empty-state", Widgets.label(key, "muted"), bar);
    }
}
