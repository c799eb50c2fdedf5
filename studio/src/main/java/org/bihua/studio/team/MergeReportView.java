package org.bihua.studio.team;

import java.nio.file.Path;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.bihua.projects.teams.Agreement;
import org.bihua.projects.teams.MergeReport;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** What one or more merges did. It may come up while keys are being pressed, so no button has the focus. */
final class MergeReportView extends Card {
    private final VBox reports = Widgets.column("reports");
    private final BooleanProperty disputed = new SimpleBooleanProperty();

    MergeReportView(Runnable showDisagreements, Runnable close) {
        super("merge-report");
        Button decide = Widgets.styled(Widgets.button("team.decide", showDisagreements), "accent");
        Button done = Widgets.button("team.done", close);
        getChildren()
                .addAll(
                        scrolling(reports),
                        Widgets.row("buttons", Widgets.spacer(), done, Widgets.shownIf(disputed, decide)));
    }

    void add(Path file, MergeReport report) {
        VBox panel = Widgets.column(
                "panel",
                Widgets.row(
                        "from",
                        text(report.handOut().person(), "strong"),
                        text(String.valueOf(file.getFileName()), "muted")));
        if (report.worked() > 0) {
            panel.getChildren().add(figures(report));
        } else if (report.missing() == 0) {
            panel.getChildren().add(note(report.outdated() ? "team.merge.outdated" : "team.merge.nothing", 0));
        }
        if (report.missing() > 0) {
            panel.getChildren().add(note("team.merge.missing", report.missing()));
        }
        reports.getChildren().add(panel);
        disputed.set(disputed.get() || report.disagreements() > 0);
    }

    private static Node note(String key, long count) {
        return Widgets.wrapping(text(Words.get(key, count)));
    }

    private static Node figures(MergeReport report) {
        return Widgets.row(
                "figures",
                figure(
                        "team.changed",
                        Words.get("team.count", report.changed()),
                        Words.get("team.of", report.handOut().samples())),
                figure("team.disagreements", Words.get("team.count", report.disagreements()), ""),
                figure("team.labels", report.agreement().labels()),
                figure("team.boundaries", report.agreement().boundaries()));
    }

    private static Node figure(String key, Agreement.Rate rate) {
        return figure(key, percent(rate), Words.get("team.rate", rate.same(), rate.compared()));
    }

    private static Node figure(String key, String value, String detail) {
        return Widgets.column(
                "figure",
                Widgets.whole(Widgets.label(key, "muted")),
                text(value, "value"),
                Widgets.whole(text(detail, "muted", "small")));
    }
}
