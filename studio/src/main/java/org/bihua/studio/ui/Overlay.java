package org.bihua.studio.ui;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** Shows one card over the dimmed window, until Esc or its close button. */
public final class Overlay extends StackPane {
    private Runnable onClosed = () -> {};
    private Runnable refocus = () -> {};

    public Overlay() {
        getStyleClass().add("overlay");
        setVisible(false);
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        // Tab would go on to the window behind, where neither Esc nor any other key works.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB) {
                Platform.runLater(this::keepFocus);
            }
        });
    }

    public void show(String titleKey, Node content) {
        show(titleKey, content, () -> {});
    }

    public void show(String titleKey, Node content, Runnable whenClosed) {
        close();
        onClosed = whenClosed;
        HBox heading = Widgets.row(
                "heading",
                Widgets.label(titleKey, "title"),
                Widgets.spacer(),
                Widgets.iconButton(MaterialDesignC.CLOSE, "close", this::close));
        VBox card = Widgets.column("sheet", heading, content);
        card.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().setAll(card);
        setVisible(true);
        refocus = content::requestFocus;
        refocus.run();
    }

    public void close() {
        setVisible(false);
        getChildren().clear();
        onClosed.run();
        onClosed = () -> {};
    }

    private void keepFocus() {
        if (isVisible() && !isFocusWithin()) {
            refocus.run();
        }
    }
}
