package org.bihua.studio.shell;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ProgressIndicator;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Group;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;

/** What the window shows while no project is open. */
final class Welcome {
    private Welcome() {}

    static Node waiting(String key) {
        return Widgets.column("empty-state", new ProgressIndicator(), Widgets.label(key, "muted"));
    }

    static Node choices(Consumer<Action> run) {
        Node[] buttons = Group.PROJECT.actions().stream()
                .map(action -> Widgets.button(Words.key("action", action), () -> run.accept(action)))
                .toArray(Node[]::new);
        return Widgets.emptyState(MaterialDesignF.FOLDER_OPEN_OUTLINE, "welcome.empty", buttons);
    }
}
