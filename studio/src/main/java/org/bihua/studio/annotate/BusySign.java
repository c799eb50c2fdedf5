package org.bihua.studio.annotate;

import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Shows that an edit or a sample is being waited for, unless it comes at once. */
final class BusySign extends HBox {
    private static final Duration PATIENCE = Duration.millis(300);

    BusySign(ObservableValue<Boolean> busy, ObservableValue<Boolean> loaded) {
        setId("busy");
        getStyleClass().addAll("row", "busy-sign");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMouseTransparent(true);
        ProgressIndicator spinner = new ProgressIndicator();
        // An indicator with a value stands still, and so costs nothing while it is hidden.
        spinner.progressProperty()
                .bind(visibleProperty().map(shown -> shown ? ProgressIndicator.INDETERMINATE_PROGRESS : 0));
        getChildren()
                .addAll(
                        spinner,
                        Widgets.label(Words.live(
                                () -> Words.get(loaded.getValue() ? "busy.working" : "busy.loading"), loaded)));

        PauseTransition delay = new PauseTransition(PATIENCE);
        delay.setOnFinished(event -> setVisible(true));
        busy.subscribe(now -> {
            setVisible(false);
            if (now) {
                delay.playFromStart();
            } else {
                delay.stop();
            }
        });
    }
}
