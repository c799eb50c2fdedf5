package org.bihua.studio.training;

import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Jobs;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** What the running job is doing and how far it is, with Cancel. */
public final class JobView extends HBox {
    public JobView(Jobs jobs, Commands commands) {
        getStyleClass().addAll("row", "job");
        ProgressBar bar = new ProgressBar();
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.progressProperty().bind(jobs.progress().map(report -> report.map(Jobs.Report::done)
                .orElse(0.0)));
        getChildren()
                .addAll(
                        Widgets.label(
                                Words.live(
                                        () -> jobs.progress()
                                                .get()
                                                .map(Jobs.Report::text)
                                                .orElse(""),
                                        jobs.progress()),
                                "stage"),
                        Widgets.growing(bar),
                        Widgets.whole(Widgets.label(
                                bar.progressProperty().map(done -> Words.percent(done.doubleValue())), "muted")),
                        Buttons.labelled(commands, Action.CANCEL_JOB, MaterialDesignC.CLOSE, "flat"));
    }
}
