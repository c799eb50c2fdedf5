package org.bihua.studio.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.bihua.projects.tables.TableEdit;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** The fields of a draft under their names, the reason for a refusal, and the button that previews the change. */
final class Form extends VBox {
    private final Draft draft;
    private final boolean adding;
    private final GridPane grid = Widgets.styled(new GridPane(), "fields");
    private final List<Node> inputs = new ArrayList<>();
    private Runnable submission = () -> {};

    private Form(Desk desk, boolean adding, String buttonKey) {
        this.draft = new Draft(desk.changes());
        this.adding = adding;
        getStyleClass().add("row-form");
        ColumnConstraints values = new ColumnConstraints();
        values.setHgrow(Priority.ALWAYS);
        grid.getColumnConstraints().addAll(new ColumnConstraints(), values);
        Label refusal = Widgets.wrapping(Widgets.label(
                Words.live(() -> draft.refusal.get().map(Refusal::wordingOf).orElse(""), draft.refusal), "refusal"));
        refusal.setGraphic(Widgets.icon(MaterialDesignA.ALERT_CIRCLE_OUTLINE));
        Button preview = Widgets.styled(Widgets.button(buttonKey, this::submit), "accent");
        preview.disableProperty().bind(ready().not());
        getChildren()
                .addAll(
                        grid,
                        Widgets.shownIf(draft.refusal.map(Optional::isPresent), refusal),
                        Widgets.row(
                                "buttons",
                                preview,
                                Widgets.shownIf(
                                        draft.changed,
                                        Widgets.styled(Widgets.button("tables.revert", draft::revert), "flat"))));
    }

    /** For a stored row: there is nothing to preview until a value differs. */
    static Form changing(Desk desk) {
        return new Form(desk, false, "tables.preview");
    }

    static Form adding(Desk desk, String buttonKey) {
        return new Form(desk, true, buttonKey);
    }

    Draft draft() {
        return draft;
    }

    BooleanBinding ready() {
        return Bindings.createBooleanBinding(() -> adding || draft.changed.get(), draft.changed);
    }

    /** Says what edit the fields stand for. Making it may refuse them. */
    Form proposing(Supplier<TableEdit> edit) {
        submission = () -> draft.propose(edit);
        return this;
    }

    void submit() {
        if (adding || draft.changed.get()) {
            submission.run();
        }
    }

    void focus() {
        inputs.stream().findFirst().ifPresent(Node::requestFocus);
    }

    Property<String> text(String key, String stored, String... styleClasses) {
        TextField field = Widgets.styled(new TextField(), styleClasses);
        field.setOnAction(event -> submit());
        add(key, field);
        return typedInto(field, key, stored);
    }

    /** Several lines, under their name and as wide as the form. Ctrl+Enter stands in for Enter. */
    Property<String> lines(String key, String stored) {
        TextArea area = new TextArea();
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShortcutDown()) {
                event.consume();
                submit();
            }
        });
        wide(Detail.note(Words.bind(key)));
        wide(area);
        inputs.add(area);
        return typedInto(area, key, stored);
    }

    IntSupplier number(String key, int stored, int least, int most) {
        Property<String> text = text(key, String.valueOf(stored), "short");
        return () -> Typed.number(key, text.getValue(), least, most);
    }

    <E extends Enum<E>> Property<E> choice(String key, List<E> options, E stored) {
        Property<E> chosen = draft.field(stored);
        add(key, Widgets.choice("tables.value", options, chosen));
        return chosen;
    }

    /** Buttons that are switched on and off one by one. */
    <T> FlowPane switches(List<T> options, Property<Set<T>> chosen, Function<T, ObservableValue<String>> names) {
        FlowPane buttons = Widgets.styled(new FlowPane(), "switches");
        for (T option : options) {
            ToggleButton button = new ToggleButton();
            button.setMnemonicParsing(false);
            button.textProperty().bind(names.apply(option));
            chosen.subscribe(now -> button.setSelected(now.contains(option)));
            button.setOnAction(event -> chosen.setValue(options.stream()
                    .filter(each -> each.equals(option)
                            ? button.isSelected()
                            : chosen.getValue().contains(each))
                    .collect(Collectors.toUnmodifiableSet())));
            buttons.getChildren().add(button);
            inputs.add(button);
        }
        return buttons;
    }

    void add(String key, Node control) {
        Label name = Widgets.whole(Widgets.label(key, "muted"));
        name.setLabelFor(control);

        grid.addRow(grid.getRowCount(), name, control);
        inputs.add(control);
    }

    void wide(Node node) {

        grid.add(node, 0, grid.getRowCount(), 2, 1);
    }

    private Property<String> typedInto(TextInputControl control, String key, String stored) {
        Property<String> text = draft.field(stored);
        control.setId(key.replace('.', '-'));
        control.textProperty().bindBidirectional(text);
        return text;
    }
}
