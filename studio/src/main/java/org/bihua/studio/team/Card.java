package org.bihua.studio.team;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.bihua.projects.teams.Agreement;
import org.bihua.studio.ui.Theme;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The content of one of this package's cards. */
class Card extends VBox {
    Card(String... styleClasses) {
        getStyleClass().add("team");
        getStyleClass().addAll(styleClasses);
        getStylesheets().add(Theme.styleSheet(Card.class, "team.css"));
    }

    /** Text that is not in the bundles, or has been put together from them. */
    static Label text(String text, String... styleClasses) {
        return Widgets.styled(new Label(text), styleClasses);
    }

    /** A share to one decimal, rounded down, so that 100% means all. */
    static String percent(Agreement.Rate rate) {
        if (rate.compared() == 0) {
            return "–";
        }
        long perMille = 1000 * rate.same() / rate.compared();
        return Words.get("team.percent", perMille / 10.0);
    }

    /** Scrolls once its content is taller than the style sheet allows. */
    static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }
}
