package org.bihua.studio.ui;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A form for the {@link Overlay} in which Enter presses the main button. */
public class Prompt extends VBox {
    private Runnable focusFirst = () -> {};

    protected Prompt(String... styleClasses) {
        getStyleClass().add("form");
        getStyleClass().addAll(styleClasses);
    }

    @Override
    public final void requestFocus() {
        focusFirst.run();
    }

    /** Ends the form with its buttons, the main one last, and names what has the focus at first. */
    protected final Button end(Node focused, String key, Runnable action, Node... others) {
        focusFirst = focused instanceof TextField field ? () -> Fields.edit(field) : focused::requestFocus;
        Button main = Widgets.styled(Widgets.button(key, action), "accent");
        HBox buttons = Widgets.row("buttons", others);
        buttons.getChildren().addAll(Widgets.spacer(), main);
        getChildren().add(buttons);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !(event.getTarget() instanceof Button)) {
                event.consume();
                main.fire();
            } else if (event.getCode() == KeyCode.ESCAPE && event.getTarget() instanceof ListView<?>) {
                // A list would keep Esc to itself, to end an edit with.
                fireEvent(event);
            }
        });
        return main;
    }
}
