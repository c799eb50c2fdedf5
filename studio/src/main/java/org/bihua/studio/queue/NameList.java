package org.bihua.studio.queue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bihua.projects.store.SampleQueue.Tally;
import org.bihua.studio.ui.Fields;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The writers or the sources, to choose one from. There may be a file for every sample, so a field narrows them. */
final class NameList extends VBox {
    private final ListView<Optional<Tally>> list = new ListView<>();
    private final TextField search = new TextField();
    private final ObservableValue<Optional<String>> chosen;
    private final Consumer<Optional<String>> choose;
    private List<Tally> all = List.of();

    NameList(
            String key,
            UnaryOperator<String> wording,
            ObservableValue<Optional<String>> chosen,
            Consumer<Optional<String>> choose) {
        this.chosen = chosen;
        this.choose = choose;
        setId(key.replace('.', '-'));
        getStyleClass().add("names");
        search.promptTextProperty().bind(Words.bind("queue.narrow"));
        search.textProperty().subscribe((before, after) -> fill());
        Fields.stepping(search, step -> pick(list.getSelectionModel().getSelectedIndex() + step));
        list.setFocusTraversable(false);
        list.setPlaceholder(Widgets.label("queue.searching", "muted"));
        list.setCellFactory(view -> new NameCell(wording));
        list.setOnMouseClicked(event -> {
            pick(list.getSelectionModel().getSelectedIndex());
            search.requestFocus();
        });
        chosen.subscribe((before, after) -> mark());
        getChildren().addAll(Widgets.label(key, "caption"), search, list);
    }

    void show(List<Tally> names) {
        all = names;
        fill();
    }

    private void fill() {
        String part = search.getText().strip().toLowerCase(Locale.ROOT);
        Stream<Optional<Tally>> matching = all.stream()
                .filter(each -> each.name().toLowerCase(Locale.ROOT).contains(part))
                .map(Optional::of);
        list.getItems()
                .setAll(Stream.concat(Stream.of(Optional.<Tally>empty()), matching)
                        .toList());
        mark();
    }

    private void pick(int row) {
        if (row >= 0 && row < list.getItems().size()) {
            choose.accept(list.getItems().get(row).map(Tally::name));
        }
    }

    private void mark() {
        int row = list.getItems().stream()
                .map(item -> item.map(Tally::name))
                .toList()
                .indexOf(chosen.getValue());
        list.getSelectionModel().clearAndSelect(row);
        QueueView.reveal(list, row);
    }

    /** A name and its number of samples. No name stands for any. */
    private static final class NameCell extends ListCell<Optional<Tally>> {
        private final UnaryOperator<String> wording;
        private final Label name = new Label();
        private final Label count = Widgets.whole(Widgets.text("", "muted", "small"));
        private final HBox row = Widgets.row("name", name, Widgets.spacer(), count);

        NameCell(UnaryOperator<String> wording) {
            this.wording = wording;
            name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(Optional<Tally> item, boolean empty) {
            super.updateItem(item, empty);
            setGraphic(empty ? null : row);
            if (!empty) {
                name.setText(item.map(Tally::name).map(wording).orElseGet(() -> Words.get("queue.any")));
                count.setText(
                        item.map(each -> Words.get("number", each.count())).orElse(""));
            }
        }
    }
}
