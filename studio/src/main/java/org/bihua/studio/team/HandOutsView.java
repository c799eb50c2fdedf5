package org.bihua.studio.team;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.GridPane;
import org.bihua.projects.teams.Agreement;
import org.bihua.projects.teams.HandOut;
import org.bihua.projects.teams.HandOutState;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** Who has been given what, what has come back, and how far it agreed. */
final class HandOutsView extends Card {
    private static final List<String> COLUMNS =
            List.of("person", "samples", "given", "came-back", "labels", "boundaries", "disagreements");

    HandOutsView(List<HandOutState> handOuts, Runnable handOut, Runnable showDisagreements) {
        super("hand-outs");
        Button more = Widgets.button("team.hand-out.more", handOut);
        if (handOuts.isEmpty()) {
            getChildren().add(Widgets.emptyState(MaterialDesignA.ACCOUNT_MULTIPLE_OUTLINE, "team.no-hand-outs", more));
            return;
        }
        GridPane grid = Widgets.styled(new GridPane(), "grid");
        COLUMNS.forEach(column -> grid.addRow(0, Widgets.whole(Widgets.label("team." + column, "caption"))));
        handOuts.forEach(state -> grid.addRow(grid.getRowCount(), cellsOf(state)));
        Button decide = Widgets.styled(Widgets.button("team.decide", showDisagreements), "accent");
        decide.setDisable(handOuts.stream().allMatch(state -> state.disagreements() == 0));
        getChildren()
                .addAll(
                        scrolling(grid),
                        Widgets.wrapping(Widgets.label("team.agreement.hint", "muted", "small")),
                        Widgets.row("buttons", Widgets.spacer(), more, decide));
    }

    private static Node[] cellsOf(HandOutState state) {
        HandOut handOut = state.handOut();
        return new Node[] {
            text(handOut.person(), "strong", "person"),
            text(Words.get("team.count", handOut.samples())),
            text(Words.moment(handOut.time())),
            state.returned()
                    .map(time -> text(Words.moment(time)))
                    .orElseGet(() -> Widgets.label("team.not-yet", "muted")),
            cellOf(state.agreement().labels()),
            cellOf(state.agreement().boundaries()),
            text(Words.get("team.count", state.disagreements()))
        };
    }

    private static Node cellOf(Agreement.Rate rate) {
        return text(
                rate.compared() == 0 ? percent(rate) : Words.get("team.percent-of", percent(rate), rate.compared()));
    }
}
