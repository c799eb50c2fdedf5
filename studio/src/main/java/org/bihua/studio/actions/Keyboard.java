package org.bihua.studio.actions;

import java.util.Comparator;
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
    private boolean lastPressTaken;

    private Keyboard(Scene scene, Supplier<Commands> commands, BooleanSupplier covered) {
        this.scene = scene;
        this.commands = commands;
        this.covered = covered;
    }

    public static void install(Scene scene, Supplier<Commands> commands, BooleanSupplier covered) {
        Keyboard keyboard = new Keyboard(scene, commands, covered);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, keyboard::pressed);
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> keyboard.lastPressTaken = false);
        scene.addEventFilter(KeyEvent.KEY_TYPED, keyboard::typed);
        scene.addEventFilter(
                InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                event -> keyboard.composing = !event.getComposed().isEmpty());
        scene.focusOwnerProperty().subscribe(() -> keyboard.composing = false);
        // Menus show the keys as accelerators, which JavaFX would fire for any press that a text field lets pass.
        scene.addEventHandler(
                KeyEvent.KEY_PRESSED, event -> keyboard.actionOf(event).ifPresent(action -> event.consume()));
    }

    static String textOf(KeyCombination key) {
        return key.getDisplayText()
                .replace("↵", "Enter")
                .replace("↩", "Enter")
                .replace("⌦", "Delete")
                .replace("⌫", "Backspace");
    }

    private void pressed(KeyEvent event) {
        lastPressTaken = false;
        if (composing) {
            event.consume();
        } else if (!isTyping() && !covered.getAsBoolean() && !isMenuOpen()) {
            actionOf(event)
                    .map(commands.get()::get)
                    .filter(command -> command.enabled.get())
                    .ifPresent(command -> {
                        event.consume();
                        lastPressTaken = true;
                        command.run();
                    });
        }
    }

    /** A letter that opens a text field must not also land in it. */
    private void typed(KeyEvent event) {
        if (lastPressTaken) {
            event.consume();
        }
    }

    private boolean isTyping() {
        return scene.getFocusOwner() instanceof TextInputControl;
    }

    private static boolean isMenuOpen() {
        return Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance);
    }

    private Optional<Action> actionOf(KeyEvent event) {
        Group.Scope scope = scopeOf(commands.get());
        return Stream.of(Action.values())
                .filter(action -> action.keys.stream().anyMatch(key -> key.match(event)))
                .max(Comparator.comparing((Action action) -> action.group.scope() == scope)
                        .thenComparing(action -> action.group.scope(), Comparator.reverseOrder()));
    }

    static Group.Scope scopeOf(Commands commands) {
        if (commands.get(Action.PROOF).checked.get()) {
            return Group.Scope.PROOF;
        }
        return commands.get(Action.LENS).checked.get() ? Group.Scope.LENS : Group.Scope.GENERAL;
    }
}
