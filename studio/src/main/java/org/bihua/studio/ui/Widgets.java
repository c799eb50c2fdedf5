package org.bihua.studio.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Short ways to make the small controls that every view needs. */
public final class Widgets {
    private static final Duration TIP_DELAY = Duration.millis(400);
    private static final int MOST_OPTIONS_SHOWN = 12;

    private Widgets() {}

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static HBox row(String styleClass, Node... children) {
        return styled(new HBox(children), "row", styleClass);
    }

    public static VBox column(String styleClass, Node... children) {
        return styled(new VBox(children), styleClass);
    }

    /** Lets a node take the spare room of its row or column. */
    public static <N extends Node> N growing(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static Node spacer() {
        return growing(new Pane());
    }

    /** Shows a node, and gives it room, only while a condition holds. */
    public static <N extends Node> N shownIf(ObservableValue<Boolean> condition, N node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    /** Keeps a control from being cut short when its row is crowded. */
    public static <C extends Control> C whole(C control) {
        control.setMinWidth(Control.USE_PREF_SIZE);
        return control;
    }

    public static Label label(String key, String... styleClasses) {
        return label(Words.bind(key), styleClasses);
    }

    public static Label label(ObservableValue<String> text, String... styleClasses) {
        Label label = styled(new Label(), styleClasses);
        label.textProperty().bind(text);
        return label;
    }

    /** A label that never changes, such as a name or a remark. */
    public static Label text(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    public static Label wrapping(Label label) {
        label.setWrapText(true);
        label.setMinHeight(Control.USE_PREF_SIZE);
        return label;
    }

    public static FontIcon icon(Ikon icon) {
        return new FontIcon(icon);
    }

    public static Tooltip tip(ObservableValue<String> text) {
        Tooltip tip = new Tooltip();
        tip.textProperty().bind(text);
        tip.setShowDelay(TIP_DELAY);
        return tip;
    }

    public static Button button(String key, Runnable action) {
        Button button = whole(new Button());
        button.setId(key.replace('.', '-'));
        button.textProperty().bind(Words.bind(key));
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button iconButton(Ikon icon, String tipKey, Runnable action) {
        Button button = styled(new Button(null, icon(icon)), "flat", "button-icon");
        button.setTooltip(tip(Words.bind(tipKey)));
        button.accessibleTextProperty().bind(Words.bind(tipKey));
        button.setFocusTraversable(false);
        button.setOnAction(event -> {
            // Inside a text field, the event would go on to act as Enter.
            event.consume();
            action.run();
        });
        return button;
    }

    /** A row of joined buttons that sets a property to one of the options, named by {@code prefix.option}. */
    public static <E extends Enum<E>> SegmentedButton choice(String prefix, List<E> options, Property<E> chosen) {
        return choice(prefix, options, chosen, chosen::setValue);
    }

    /** The same, for a value that is set through something else. */
    public static <E extends Enum<E>> SegmentedButton choice(
            String prefix, List<E> options, ObservableValue<E> chosen, Consumer<E> choose) {
        SegmentedButton row = new SegmentedButton();
        row.setToggleGroup(null);
        row.setFocusTraversable(false);
        for (E option : options) {
            ToggleButton button = new ToggleButton();
            button.setId(Words.key(prefix, option).replace('.', '-'));
            button.textProperty().bind(Words.bind(Words.key(prefix, option)));
            button.setFocusTraversable(false);
            button.setOnAction(event -> {
                choose.accept(option);
                button.setSelected(true);
            });
            chosen.subscribe(now -> button.setSelected(now == option));
            row.getButtons().add(button);
        }
        return row;
    }

    /** A list that drops down, with the first option chosen. The names follow the language. */
    public static <T> ComboBox<T> dropDown(String id, List<T> options, Function<T, String> name) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setId(id);
        box.setVisibleRowCount(MOST_OPTIONS_SHOWN);
        Supplier<ListCell<T>> cells = () -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T option, boolean empty) {
                super.updateItem(option, empty);
                textProperty().bind(Words.live(() -> empty || option == null ? "" : name.apply(option)));
            }
        };
        box.setCellFactory(list -> cells.get());
        box.setButtonCell(cells.get());
        box.getSelectionModel().selectFirst();
        return box;
    }

    /** What a view shows when it has nothing to show: why, and what to do next. */
    public static VBox emptyState(Ikon icon, String key, Node... buttons) {
        return column(
                "empty-state",
                icon(icon),
                label(key, "title"),
                wrapping(label(key + ".hint", "muted")),
                row("buttons", buttons));
    }
}
