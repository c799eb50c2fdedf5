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
        bar.progressProperty().bind(jobs.progress().map(report -> report.map(JobView::lengthOf)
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
                                bar.progressProperty()
                                        .map(done -> done.doubleValue() < 0 ? "" : Words.percent(done.doubleValue())),
                                "muted")),
                        Buttons.labelled(commands, Action.CANCEL_JOB, MaterialDesignC.CLOSE, "flat"));
    }

    /** A job that is still running when all that it counts is done cannot say how long it will take. */
    private static double lengthOf(Jobs.Report report) {
        return report.done() < 1 ? report.done() : ProgressBar.INDETERMINATE_PROGRESS;
    }
}
