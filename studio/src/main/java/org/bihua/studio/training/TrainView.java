package org.bihua.studio.training;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.bihua.projects.reports.Wording;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Jobs;
import org.bihua.studio.ui.Theme;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The models so far, each with its results, and the data that the next will learn from. */
public final class TrainView extends HBox {
    private final Desk desk;
    private final Chores chores;
    private final Sidebar sidebar;
    private final Pages pages = new Pages();
    private final Viewpoint viewpoint = new Viewpoint();
    private final ObservableValue<Boolean> shown;

    /** A field, because the language holds it only weakly. */
    private final ObservableValue<Wording> wording =
            Bindings.createObjectBinding(() -> new Wording(Words.locale().get()), Words.locale());

    private Inventory inventory = Inventory.UNREAD;

    public TrainView(Desk desk, Commands commands, ObservableValue<Boolean> shown) {
        this.desk = desk;
        this.shown = shown;
        chores = new Chores(desk);
        sidebar = new Sidebar(commands, chores, this::show);
        getStyleClass().add("train");
        getStylesheets().add(Theme.styleSheet(TrainView.class, "training.css"));
        Jobs jobs = desk.session().jobs();
        Node progress = Widgets.shownIf(jobs.progress().map(Optional::isPresent), new JobView(jobs, commands));
        getChildren().addAll(sidebar, Widgets.growing(Widgets.column("main", progress, Widgets.growing(pages))));
        // A filter, because lists and tables keep Esc to themselves.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                pages.back();
            }
        });
        shown.subscribe(now -> refresh());
        desk.session().onChangeThroughout(this::refresh);
        wording.subscribe((before, now) -> show(sidebar.chosen()));
    }

    /** Puts the focus where the keys work. */
    public void giveBackKeys() {
        sidebar.requestFocus();
    }

    private void refresh() {
        if (shown.getValue()) {
            desk.fetch(Inventory::of, this::take);
        }
    }

    /** While the models stay the same so does the page, and a look at a sample loses nobody's place. */
    private void take(Inventory now) {
        if (now.equals(inventory)) {
            pages.refresh();
            return;
        }
        boolean grown = now.newest().number() > inventory.newest().number();
        inventory = now;
        sidebar.list(now, grown);
    }

    private void show(Optional<Inventory.Entry> model) {
        Wording words = wording.getValue();
        if (model.isEmpty()) {
            DataPage data = new DataPage(desk, chores, pages, words);
            pages.start(data, data::refresh);
        } else {
            ModelPage page =
                    new ModelPage(new Scope(desk, pages, viewpoint, words), chores, model.get(), sidebar::choose);
            pages.start(page, page::refresh);
        }
    }
}
