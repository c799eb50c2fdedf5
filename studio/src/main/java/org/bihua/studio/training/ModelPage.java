package org.bihua.studio.training;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.LongBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bihua.projects.reports.Fact;
import org.bihua.projects.reports.RoundReport;
import org.bihua.studio.session.Overview;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** One model: where it came from, what can be done with it, and how it did. */
final class ModelPage extends VBox {
    private final Scope scope;
    private final Chores chores;
    private final Inventory.Entry model;
    private Runnable refresh = () -> {};

    ModelPage(Scope scope, Chores chores, Inventory.Entry model, IntConsumer showModel) {
        this.scope = scope;
        this.chores = chores;
        this.model = model;
        getStyleClass().addAll("contents", "round");
        getChildren().add(heading());
        model.round()
                .ifPresentOrElse(
                        round -> scope.desk()
                                .fetch(project -> RoundReport.of(project, round), report -> show(report, showModel)),
                        this::showNoResults);
    }

    void refresh() {
        refresh.run();
    }

    private Node heading() {
        HBox heading = Widgets.row("heading", Widgets.whole(Widgets.text(Overview.modelName(model.number()), "name")));
        List<Node> parts = heading.getChildren();
        if (model.active()) {
            parts.add(Parts.activeTag());
        }
        parts.add(Widgets.wrapping(
                Widgets.text(model.round().map(scope.words()::verdict).orElseGet(model::origin), "muted")));
        parts.add(Widgets.spacer());
        List<Node> actions = new ArrayList<>();
        if (model.file().isPresent() && !model.active()) {
            actions.add(Parts.button("training.use", MaterialDesignC.CHECK, () -> chores.use(model.number())));
        }
        model.round()
                .ifPresent(round -> actions.add(Parts.button(
                        "training.report", MaterialDesignF.FILE_CHART_OUTLINE, () -> chores.saveReport(round))));
        actions.add(more());
        actions.forEach(action -> action.disableProperty().bind(chores.busy()));
        parts.addAll(actions);
        return heading;
    }

    private Node more() {
        MenuButton more = Widgets.whole(new MenuButton(Words.get("training.more")));
        more.setId("training-more");
        int number = model.number();
        more.getItems()
                .addAll(
                        item("training.export", model.file().isPresent(), () -> chores.exportModel(number)),
                        item("training.again", model.round().isPresent(), () -> chores.askToRepeat(number)),
                        item(
                                "training.drop",
                                model.file().isPresent() && !model.active() && number != 0,
                                () -> chores.askToDrop(number)));
        return more;
    }

    private static MenuItem item(String key, boolean possible, Runnable action) {
        MenuItem item = new MenuItem(Words.get(key));
        item.setDisable(!possible);
        item.setOnAction(event -> action.run());
        return item;
    }

    private void showNoResults() {
        minHeightProperty().bind(scope.pages().heightProperty());
        getChildren()
                .add(Widgets.growing(
                        model.number() == 0
                                ? Widgets.emptyState(MaterialDesignS.SCHOOL_OUTLINE, "training.starter", start())
                                : Widgets.emptyState(MaterialDesignS.SCHOOL_OUTLINE, "training.unscored")));
    }

    private Button start() {
        Session session = scope.desk().session();
        Button start = Widgets.styled(Widgets.whole(new Button()), "accent");
        start.setId("training-start");
        start.setOnAction(event -> session.jobs().retrain());
        LongBinding confirmed = Bindings.createLongBinding(
                () -> session.overview().get().status().confirmed(), session.overview());
        start.textProperty().bind(Words.live(() -> Words.get("training.starter.go", confirmed.get()), confirmed));
        start.disableProperty().bind(chores.busy().or(confirmed.isEqualTo(0)));
        return start;
    }

    private void show(RoundReport report, IntConsumer showModel) {
        FlowPane facts = Widgets.styled(new FlowPane(), "facts");
        for (Fact fact : report.facts(scope.words())) {
            facts.getChildren()
                    .add(Widgets.column(
                            "fact", Widgets.text(fact.name(), "muted", "small"), Widgets.text(fact.value())));
        }
        getChildren().add(facts);
        report.caveats(scope.words()).forEach(text -> getChildren().add(Parts.caveat(text)));
        if (!report.tasks().isEmpty()) {
            ResultsView results = new ResultsView(scope, report, showModel);
            refresh = results::refresh;
            getChildren().add(results);
        }
    }
}
