package org.bihua.studio.training;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bihua.studio.ui.Widgets;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The small pieces that this workspace's pages are made of. */
final class Parts {
    private Parts() {}

    static Button button(String key, Ikon icon, Runnable action) {
        Button button = Widgets.button(key, action);
        button.setGraphic(Widgets.icon(icon));
        return button;
    }

    static Button flat(String key, Ikon icon, Runnable action) {
        return Widgets.styled(button(key, icon, action), "flat");
    }

    /** A button that is all picture, and is read out as {@code name}. */
    static Button clickable(String styleClass, String name, Node content, Runnable action) {
        Button button = Widgets.styled(new Button(null, content), "clickable", styleClass);
        // A control in the picture, such as a bar, would keep clicks to itself.
        content.setMouseTransparent(true);
        button.setAccessibleText(name);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setOnAction(event -> action.run());
        return button;
    }

    static VBox panel(String title, String hint, Node... tools) {
        HBox heading = Widgets.row("heading", Widgets.text(title, "strong"), Widgets.spacer());
        heading.getChildren().addAll(tools);
        return Widgets.column("panel", heading, hint(hint));
    }

    static Label hint(String text) {
        return Widgets.wrapping(Widgets.text(text, "muted", "small"));
    }

    static Label caveat(String text) {
        Label caveat = Widgets.wrapping(Widgets.text(text, "caveat"));
        caveat.setGraphic(Widgets.icon(MaterialDesignA.ALERT_OUTLINE));
        caveat.setMaxWidth(Double.MAX_VALUE);
        return caveat;
    }

    static Label activeTag() {
        Label tag = Widgets.whole(Widgets.label("training.active", "tag"));
        tag.setGraphic(Widgets.styled(Widgets.icon(MaterialDesignC.CHECK_CIRCLE), "standing", "confirmed"));
        return tag;
    }

    static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    static <T> SegmentedButton choice(List<T> options, Function<T, String> name, T chosen, Consumer<T> choose) {
        SegmentedButton row = new SegmentedButton();
        for (T option : options) {
            ToggleButton button = Widgets.whole(new ToggleButton(name.apply(option)));
            row.getButtons().add(button);
            button.setSelected(option.equals(chosen));
            button.setOnAction(event -> {
                button.setSelected(true);
                choose.accept(option);
            });
        }
        return row;
    }

    /** A row of equally wide parts. */
    static GridPane evenly(List<? extends Node> parts) {
        GridPane row = Widgets.styled(new GridPane(), "evenly");
        arrange(row, parts, parts.size());
        return row;
    }

    static void arrange(GridPane grid, List<? extends Node> parts, int columns) {
        ColumnConstraints column = new ColumnConstraints();
        column.setPercentWidth(100.0 / columns);
        grid.getColumnConstraints().setAll(Collections.nCopies(columns, column));
        for (int i = 0; i < parts.size(); i++) {
            GridPane.setConstraints(parts.get(i), i % columns, i / columns);
        }
        grid.getChildren().setAll(parts);
    }

    static String styleOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
