package org.bihua.studio.ui;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Text fields that are entered by a key and left by Enter or Esc. */
public final class Fields {
    private Fields() {}

    public static void edit(TextField field) {
        field.requestFocus();
        field.selectAll();
    }

    /** Enter hands the text over and leaves the field; Esc only leaves it. */
    public static void finishing(TextField field, Consumer<String> onEnter, Runnable leave) {
        leavable(field, leave);
        field.setOnAction(event -> {
            String text = field.getText();
            leave.run();
            onEnter.accept(text);
        });
    }

    public static void leavable(TextField field, Runnable leave) {
        field.setFocusTraversable(false);
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                leave.run();
            }
        });
    }

    /** Makes Up and Down in a field step through choices that lie outside it. */
    public static void stepping(TextField field, IntConsumer step) {
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
                event.consume();
                step.accept(event.getCode() == KeyCode.UP ? -1 : 1);
            }
        });
    }

    /** Makes a field show a value whenever nobody is typing in it. */
    public static void mirroring(TextField field, ObservableValue<String> value) {
        Runnable mirror = () -> {
            if (field.getScene() == null || field.getScene().getFocusOwner() != field) {
                field.setText(value.getValue());
            }
        };
        value.subscribe(text -> mirror.run());
        field.focusedProperty().subscribe((before, after) -> mirror.run());
    }
}
