package org.bihua.studio.shell;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import javafx.util.Subscription;

/** How large the window opens, and how small it can be made. */
final class WindowSize {
    private static final double WIDTH = 1440;
    private static final double HEIGHT = 860;
    private static final double MIN_WIDTH = 1140;
    private static final double MIN_HEIGHT = 640;
    /** Room for it, so that the window still fits when GTK undoes maximising, as it does at each file dialog. */
    private static final double TITLE_BAR = 40;

    private static final Duration SETTLING = Duration.seconds(2);

    private WindowSize() {}

    /** Gives a stage its scene. */
    static Scene fill(Stage stage, Parent root) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene =
                new Scene(root, Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight() - TITLE_BAR));
        stage.setScene(scene);
        stage.setMinWidth(MIN_WIDTH);
        stage.setMinHeight(MIN_HEIGHT);
        if (screen.getWidth() <= WIDTH) {
            stage.setMaximized(true);
        } else {
            insistOn(scene.getWidth(), scene.getHeight(), stage);
        }
        return scene;
    }

    /** On X11, JavaFX can forget the size when the window manager first answers, and fall back to the least. */
    private static void insistOn(double width, double height, Stage stage) {
        Subscription watch = stage.widthProperty()
                .subscribe((before, after) -> Platform.runLater(() -> {
                    if (stage.getWidth() <= MIN_WIDTH) {
                        stage.setWidth(width);
                        stage.setHeight(height);
                    }
                }));
        PauseTransition settling = new PauseTransition(SETTLING);
        settling.setOnFinished(event -> watch.unsubscribe());
        stage.setOnShown(event -> settling.play());
    }
}
