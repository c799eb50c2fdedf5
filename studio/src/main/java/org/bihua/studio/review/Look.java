package org.bihua.studio.review;

import javafx.scene.Parent;
import org.bihua.studio.ui.Theme;

/** This package's style sheet, which each of its views brings along. */
final class Look {
    private Look() {}

    static void give(Parent view, String... styleClasses) {
        view.getStylesheets().add(Theme.styleSheet(Look.class, "review.css"));
        view.getStyleClass().addAll(styleClasses);
    }
}
