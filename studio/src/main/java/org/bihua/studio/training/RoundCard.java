package org.bihua.studio.training;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.bihua.projects.rounds.Comparison;
import org.bihua.projects.rounds.Round;
import org.bihua.studio.session.Outcomes;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** One round: what it learned from, and how the new model did beside the one before. */
final class RoundCard extends VBox {
    RoundCard(Round round) {
        getStyleClass().addAll("panel", "round");
        Ikon icon = round.activated() ? MaterialDesignC.CHECK_CIRCLE : MaterialDesignM.MINUS_CIRCLE_OUTLINE;
        Label verdict = Widgets.wrapping(Widgets.label(Words.live(() -> Outcomes.verdict(round)), "strong"));
        verdict.setGraphic(
                Widgets.styled(Widgets.icon(icon), "standing", round.activated() ? "confirmed" : "proposed"));
        Label facts = Widgets.label(
                Words.live(() -> Words.get(
                        "round.facts",
                        Words.moment(round.started()),
                        round.glyphs(),
                        Math.max(1, round.took().toSeconds()))),
                "muted",
                "small");
        GridPane table = Widgets.styled(new GridPane(), "comparisons");
        table.addRow(
                0,
                new Label(),
                Widgets.label("round.before", "muted", "small"),
                Widgets.label("round.after", "muted", "small"));
        for (Comparison comparison : round.comparisons()) {
            table.addRow(
                    table.getRowCount(),
                    Widgets.growing(Widgets.label(Words.key("measure", comparison.measure()), "measure")),
                    share(comparison.shareBefore(), "before"),
                    share(comparison.shareAfter(), "after"),
                    Widgets.label(
                            Words.bind(
                                    round.activated()
                                                    && !round.activatedFor(
                                                            comparison.measure().medium())
                                            ? "round.unused"
                                            : "round.characters",
                                    comparison.characters()),
                            "muted",
                            "small"));
        }
        getChildren()
                .addAll(
                        Widgets.row("heading", verdict, Widgets.spacer(), Widgets.whole(facts)),
                        table,
                        Widgets.wrapping(Widgets.label(Words.key("held-out", round.heldOut()), "muted", "small")));
    }

    private static Node share(double share, String which) {
        return Widgets.styled(Widgets.row("share", new ProgressBar(share), new Label(Outcomes.score(share))), which);
    }
}
