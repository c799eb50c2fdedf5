package org.bihua.studio.queue;

import atlantafx.base.controls.CustomTextField;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.binding.BooleanExpression;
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
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Fields;
import org.bihua.studio.ui.Overlay;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** The queue, with its search, filters and order. */
public final class QueueView extends VBox {
    private static final double ROW_HEIGHT = 68;
    private static final Duration TYPING_PAUSE = Duration.millis(300);
    /** The states that are a click away. The filter form has all. */
    static final List<QueueQuery.State> STATES =
            List.of(QueueQuery.State.ANY, QueueQuery.State.UNCONFIRMED, QueueQuery.State.CONFIRMED);

    private final ListView<Integer> list = new ListView<>();

    /** {@code giveBackKeys} returns the focus to where the keys work. */
    public QueueView(Session session, SampleQueue queue, Commands commands, Overlay overlay, Runnable giveBackKeys) {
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
        queue.current.subscribe((before, row) -> reveal(list, row.intValue()));
        FilterForm form = new FilterForm(queue, overlay::close);
        commands.on(Action.FILTER, () -> {
                    form.refresh(session);
                    overlay.show("queue.filter", form, giveBackKeys);
                })
                .when(BooleanExpression.booleanExpression(
                                commands.get(Action.ANNOTATE).checked())
                        .or(BooleanExpression.booleanExpression(
                                commands.get(Action.DATA).checked())));
        Label count = count(queue);
        count.setId("queue-count");
        getChildren()
                .addAll(
                        Widgets.column(
                                "filters",
                                Widgets.row(
                                        "search",
                                        Widgets.growing(search(queue, commands, giveBackKeys)),
                                        Buttons.icon(commands, Action.FILTER, MaterialDesignF.FILTER_VARIANT),
                                        Buttons.icon(commands, Action.CONFIRM_IN_BULK, MaterialDesignC.CHECK_ALL)),
                                Widgets.choice(
                                        "state",
                                        STATES,
                                        queue.query().map(QueueQuery::state),
                                        state -> queue.refine(now -> now.with(state))),
                                new FacetChips(queue),
                                Widgets.row("order", Widgets.whole(count), Widgets.spacer(), order(queue))),
                        Widgets.growing(list));
    }

    static Label count(SampleQueue queue) {
        return Widgets.label(
                Words.live(
                        () -> Words.get(queue.searching.get() ? "queue.searching" : "queue.count", queue.size.get()),
                        queue.size,
                        queue.searching),
                "muted",
                "small");
    }

    private static Node search(SampleQueue queue, Commands commands, Runnable giveBackKeys) {
        CustomTextField search = new CustomTextField();
        search.setId("search");
        search.setLeft(Widgets.icon(MaterialDesignM.MAGNIFY));
        search.promptTextProperty().bind(Words.bind("queue.search"));
        search.setTooltip(Widgets.tip(Words.bind("queue.search.tip")));
        PauseTransition pause = new PauseTransition(TYPING_PAUSE);
        Consumer<String> find = text -> queue.refine(now -> now.withText(text));
        pause.setOnFinished(event -> find.accept(search.getText()));
        search.textProperty().subscribe((before, after) -> pause.playFromStart());
        Fields.finishing(search, find, giveBackKeys);
        queue.query().map(QueueQuery::text).subscribe(text -> {
            if (!text.equals(search.getText().strip())) {
                search.setText(text);
            }
        });
        commands.on(Action.FIND, () -> Fields.edit(search))
                .when(commands.get(Action.ANNOTATE).checked());
        return search;
    }

    private static Node order(SampleQueue queue) {
        MenuButton button = Widgets.styled(new MenuButton(), "flat", "chooser");
        button.setId("order");
        button.setFocusTraversable(false);
        button.textProperty()
                .bind(Words.live(
                        () -> Words.get(Words.key("order", queue.query().get().order())), queue.query()));
        for (QueueQuery.Order order : QueueQuery.Order.values()) {
            MenuItem item = new MenuItem();
            item.textProperty().bind(Words.bind(Words.key("order", order)));
            item.setOnAction(event -> queue.refine(now -> now.in(order)));
            button.getItems().add(item);
        }
        return button;
    }

    static void reveal(ListView<?> list, int row) {
        if (row >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(row);
        }
    }
}
