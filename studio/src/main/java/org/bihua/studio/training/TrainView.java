package org.bihua.studio.training;

import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Jobs;
import org.bihua.studio.session.Overview;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** Starts and follows a round, and lists the rounds so far, newest first. */
public final class TrainView extends ScrollPane {
    public TrainView(Session session, Commands commands) {
        getStyleClass().add("train");
        setFitToWidth(true);
        ObjectProperty<Overview> overview = session.overview();
        VBox rounds = Widgets.column("rounds");
        overview.map(Overview::rounds).subscribe(all -> {
            rounds.getChildren().clear();
            all.forEach(round -> rounds.getChildren().add(0, new RoundCard(round)));
            if (all.isEmpty()) {
                rounds.getChildren()
                        .add(Widgets.shownIf(
                                session.jobs().busy().not(),
                                Widgets.emptyState(MaterialDesignS.SCHOOL_OUTLINE, "train.empty")));
            }
        });
        HBox figures = Widgets.row(
                "figures",
                figure(
                        "train.active",
                        Words.live(() -> Overview.modelName(overview.get().modelVersion()), overview)),
                figure(
                        "train.confirmed",
                        Words.live(
                                () -> Words.get(
                                        "number", overview.get().status().confirmed()),
                                overview)),
                Widgets.spacer(),
                Buttons.labelled(commands, Action.RETRAIN, MaterialDesignS.SCHOOL_OUTLINE, "accent"));
        VBox page =
                Widgets.column("page", Widgets.column("panel", figures, progress(session.jobs(), commands)), rounds);
        setContent(new StackPane(page));
    }

    private static Node figure(String key, StringBinding value) {
        return Widgets.column("figure", Widgets.label(key, "muted", "small"), Widgets.label(value, "value"));
    }

    private static Node progress(Jobs jobs, Commands commands) {
        return Widgets.shownIf(
                jobs.progress()
                        .map(report -> report.filter(Jobs.Report::training).isPresent()),
                new JobView(jobs, commands));
    }
}
