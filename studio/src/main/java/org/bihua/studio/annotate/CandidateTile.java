package org.bihua.studio.annotate;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.bihua.engine.classify.Candidate;
import org.bihua.studio.actions.Group;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The candidate of one rank. It is filled anew for each glyph, because styling a new control takes far longer. */
final class CandidateTile extends HBox {
    private static final PseudoClass CHECKED = PseudoClass.getPseudoClass("checked");

    private final Label character = Widgets.text("", "character");
    private final Label confidence = Widgets.whole(Widgets.text("", "muted", "small"));
    private Optional<Candidate> shown = Optional.empty();

    CandidateTile(int rank, Consumer<String> choose) {
        getStyleClass().addAll("row", "candidate");
        setId("candidate-" + rank);
        String digit = rank <= Group.CANDIDATES.actions().size() ? Integer.toString(rank) : "";
        getChildren().addAll(Widgets.text(digit, "digit"), character, Widgets.spacer(), confidence);
        setOnMouseClicked(event -> shown.map(Candidate::label).ifPresent(choose));
    }

    void show(Optional<Candidate> candidate, String label) {
        shown = candidate;
        setVisible(candidate.isPresent());
        candidate.ifPresent(some -> {
            character.setText(Legible.of(some.label()));
            confidence.setText(Words.percent(some.confidence()));
            pseudoClassStateChanged(CHECKED, some.label().equals(label));
        });
    }
}
