package org.bihua.studio.training;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bihua.projects.reports.Evidence;
import org.bihua.projects.reports.Findings;
import org.bihua.projects.reports.RoundReport;
import org.bihua.projects.reports.Wording;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The errors by their cause, before and after the round, and how many glyphs it fixed and broke. */
final class ErrorsPanel extends StackPane {
    ErrorsPanel(Findings findings, RoundReport report, Wording words, Opener opener) {
        VBox panel = Parts.panel(
                words.get("errors"),
                words.get("errors.hint", words.model(report.round().baseline())));
        for (Findings.Cause cause : findings.causes()) {
            String name = words.name(cause.fate());
            VBox content = Widgets.column(
                    "lines",
                    Widgets.row("reading", Widgets.text(name), Widgets.spacer(), Widgets.text(cause.shares())),
                    bar("before", cause.before() / findings.largestCause()),
                    bar("after", cause.share() / findings.largestCause()));
            Button button = Parts.clickable("cause", name, content, () -> opener.open(cause.errors()));
            content.prefWidthProperty()
                    .bind(button.widthProperty()
                            .map(width -> width.doubleValue()
                                    - button.getInsets().getLeft()
                                    - button.getInsets().getRight()));
            button.setPrefWidth(0);
            button.setMinWidth(0);
            button.setId(Parts.styleOf(cause.fate()));
            button.setTooltip(Widgets.tip(Words.live(() -> words.meaning(cause.fate()))));
            panel.getChildren().add(button);
        }
        panel.getChildren()
                .addAll(
                        Widgets.spacer(),
                        Parts.evenly(List.of(
                                change("fixed", findings.fixed(), words, opener),
                                change("broken", findings.broken(), words, opener))));
        getChildren().add(panel);
    }

    private static Node bar(String styleClass, double length) {
        ProgressBar bar = Widgets.styled(new ProgressBar(length), styleClass);
        bar.setMaxWidth(Double.MAX_VALUE);
        return bar;
    }

    private static Node change(String key, Evidence evidence, Wording words, Opener opener) {
        Node content = Widgets.column(
                "lines",
                Widgets.text(words.get(key), "muted"),
                Widgets.text(words.get("number", evidence.glyphs()), "value"));
        Button tile = Parts.clickable("tile", evidence.title(), content, () -> opener.open(evidence));
        tile.setId(key);
        return tile;
    }
}
