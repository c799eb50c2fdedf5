package org.bihua.studio.actions;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/** Turns key presses into commands, except while text is being typed or composed, or something lies on top. */
public final class Keyboard {
    private final Scene scene;
    private final Supplier<Commands> commands;
    private final BooleanSupplier covered;
    private boolean composing;

    private Keyboard(Scene scene, Supplier<Commands> commands, BooleanSupplier covered) {
        this.scene = scene;
        this.commands = commands;
        this.covered = covered;
    }

    public static void install(Scene scene, Supplier<Commands> commands, BooleanSupplier covered) {
        Keyboard keyboard = new Keyboard(scene, commands, covered);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, keyboard::pressed);
        scene.addEventFilter(
                InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                event -> keyboard.composing = !event.getComposed().isEmpty());
        scene.focusOwnerProperty().subscribe(() -> keyboard.composing = false);
        // Menus show the keys as accelerators, which JavaFX would fire for any press that a text field lets pass.
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> actionOf(event).ifPresent(action -> event.consume()));
    }

    static String textOf(KeyCombination key) {
        return key.getDisplayText()
                .replace("↵", "Enter")
                .replace("↩", "Enter")
                .replace("⌦", "Delete")
                .replace("⌫", "Backspace");
    }

    private void pressed(KeyEvent event) {
        if (composing) {
            event.consume();
        } else if (!isTyping() && !covered.getAsBoolean() && !isMenuOpen()) {
            actionOf(event)
                    .map(commands.get()::get)
                    .filter(command -> command.enabled.get())
                    .ifPresent(command -> {
                        event.consume();
                        command.run();
                    });
        }
    }

    private boolean isTyping() {
        return scene.getFocusOwner() instanceof TextInputControl;
    }

    private static boolean isMenuOpen() {
        return Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance);
    }

    private static Optional<Action> actionOf(KeyEvent event) {
        return Stream.of(Action.values())
                .filter(action -> action.keys.stream().anyMatch(key -> key.match(event)))
                .findFirst();
    }
}
