package org.bihua.studio.review;

import java.util.Objects;
import javafx.scene.Parent;

/** This package's style sheet, which each of its views brings along. */
final class Look {
    private Look() {}

    static void give(Parent view, String... styleClasses) {
        view.getStylesheets()
                .add(Objects.requireNonNull(Look.class.getResource("review.css"))
                        .toExternalForm());
        view.getStyleClass().addAll(styleClasses);
    }
}
