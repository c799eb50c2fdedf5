package org.bihua.studio.queue;

import atlantafx.base.controls.CustomTextField;
import java.util.Collections;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Fields;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** The queue, with its search, filter and order. */
public final class QueueView extends VBox {
    private static final double ROW_HEIGHT = 68;
    private static final Duration TYPING_PAUSE = Duration.millis(300);
    private static final List<QueueQuery.State> STATES =
            List.of(QueueQuery.State.ANY, QueueQuery.State.UNCONFIRMED, QueueQuery.State.CONFIRMED);

    private final ListView<Integer> list = new ListView<>();

    /** {@code giveBackKeys} returns the focus to where the keys work. */
    public QueueView(Session session, SampleQueue queue, Commands commands, Runnable giveBackKeys) {
        getStyleClass().add("queue");
        Thumbnails thumbnails = new Thumbnails(session);
        list.setId("queue");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setFocusTraversable(false);
        list.setCellFactory(view -> new QueueCell(queue, thumbnails));
        list.setPlaceholder(Widgets.label("queue.nothing", "muted"));
        list.setOnMouseClicked(event -> giveBackKeys.run());
        queue.size.subscribe(
                size -> list.setItems(FXCollections.observableList(Collections.nCopies(size.intValue(), 0))));
        queue.current.subscribe((before, row) -> reveal(row.intValue()));
        Label count = Widgets.label(
                Words.live(() -> Words.get("queue.count", queue.size.get()), queue.size), "muted", "small");
        count.setId("queue-count");
        getChildren()
                .addAll(
                        Widgets.column(
                                "filters",
                                search(queue, commands, giveBackKeys),
                                Widgets.choice("state", STATES, queue.state),
                                Widgets.row("order", count, Widgets.spacer(), order(queue))),
                        Widgets.growing(list));
    }

    private static Node search(SampleQueue queue, Commands commands, Runnable giveBackKeys) {
        CustomTextField search = new CustomTextField();
        search.setId("search");
        search.setLeft(Widgets.icon(MaterialDesignM.MAGNIFY));
        search.promptTextProperty().bind(Words.bind("queue.search"));
        PauseTransition pause = new PauseTransition(TYPING_PAUSE);
        pause.setOnFinished(event -> queue.text.set(search.getText()));
        search.textProperty().subscribe((before, after) -> pause.playFromStart());
        Fields.finishing(search, queue.text::set, giveBackKeys);
        commands.on(Action.FIND, () -> Fields.edit(search))
                .when(commands.get(Action.ANNOTATE).checked());
        return search;
    }

    private static Node order(SampleQueue queue) {
        MenuButton button = Widgets.styled(new MenuButton(), "flat", "chooser");
        button.setId("order");
        button.setFocusTraversable(false);
        button.textProperty().bind(Words.live(() -> Words.get(Words.key("order", queue.order.get())), queue.order));
        for (QueueQuery.Order order : QueueQuery.Order.values()) {
            MenuItem item = new MenuItem();
            item.textProperty().bind(Words.bind(Words.key("order", order)));
            item.setOnAction(event -> queue.order.set(order));
            button.getItems().add(item);
        }
        return button;
    }

    private void reveal(int row) {
        if (row >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(row);
        }
    }
}
