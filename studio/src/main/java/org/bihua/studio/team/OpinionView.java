package org.bihua.studio.team;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.bihua.projects.teams.Disagreement;
import org.bihua.projects.teams.Side;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** One side of a disagreement, and the button that decides for it. */
final class OpinionView extends VBox {
    private final Label heading = Card.text("", "strong");
    private final VBox content = Widgets.column("said");

    OpinionView(Side side, Runnable decide) {
        getStyleClass().add("opinion");
        setId(Words.key("team", side).replace('.', '-'));
        Button button = Widgets.button(Words.key("team.decide", side), decide);
        button.setGraphic(Card.text(side == Side.OURS ? "1" : "2", "key"));
        button.setFocusTraversable(false);
        button.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(heading, Widgets.growing(Card.scrolling(content)), button);
    }

    void show(String title, Disagreement disagreement, Opinion opinion) {
        heading.setText(title);
        content.getChildren().setAll(opinion.context().node());
        boolean ofGlyphs = !opinion.glyphs().isEmpty() || opinion.noise().isPresent();
        for (String line : Statements.of(opinion.annotation(), disagreement)) {
            content.getChildren().add(Widgets.wrapping(Card.text(line, ofGlyphs ? "muted" : "statement")));
        }
        for (Opinion.Figure figure : opinion.glyphs()) {
            content.getChildren()
                    .add(row(
                            figure.picture(),
                            Card.text(Legible.of(figure.glyph().label()), "character"),
                            Statements.of(figure.glyph(), disagreement.subject())));
        }
        opinion.noise().ifPresent(noise -> content.getChildren()
                .add(row(noise, Widgets.label("team.noise", "statement"), List.of())));
    }

    private static Node row(Picture picture, Label label, List<String> statements) {
        VBox words = Widgets.column("words");
        for (String statement : statements) {
            boolean last = words.getChildren().size() == statements.size() - 1;
            words.getChildren().add(Widgets.wrapping(Card.text(statement, last ? "muted" : "statement")));
        }
        return Widgets.row("glyph", picture.node(), Widgets.whole(label), Widgets.growing(words));
    }
}
