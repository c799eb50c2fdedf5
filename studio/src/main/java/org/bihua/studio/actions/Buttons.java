package org.bihua.studio.actions;

import javafx.beans.binding.StringBinding;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.Ikon;

/** Buttons made from the catalogue. They never take the focus, so the keys keep working. */
public final class Buttons {
    private static final PseudoClass CHECKED = PseudoClass.getPseudoClass("checked");

    private Buttons() {}

    /** An icon alone; the tooltip names the action and its key. */
    public static Button icon(Commands commands, Action action, Ikon icon) {
        return Widgets.styled(button(commands, action, Widgets.icon(icon)), "flat", "button-icon");
    }

    /** An icon and the action's short name, {@code button.*} in the bundles. */
    public static Button labelled(Commands commands, Action action, Ikon icon, String... styleClasses) {
        Button button = Widgets.styled(button(commands, action, Widgets.icon(icon)), styleClasses);
        button.textProperty().bind(Words.bind(Words.key("button", action)));
        return button;
    }

    /** A drawing in the place of an icon. */
    public static Button pictured(Commands commands, Action action, Node picture) {
        return Widgets.styled(button(commands, action, picture), "flat", "pictured");
    }

    private static Button button(Commands commands, Action action, Node graphic) {
        Command command = commands.get(action);
        Button button = Widgets.whole(new Button(null, graphic));
        StringBinding title = action.title();
        button.setId(Words.key("button", action).replace('.', '-'));
        button.setFocusTraversable(false);
        button.accessibleTextProperty().bind(title);
        button.setTooltip(Widgets.tip(title.concat(action.keys.isEmpty() ? "" : "  (" + action.keyText() + ")")));
        button.disableProperty().bind(command.enabled.not());
        command.checked.subscribe(checked -> button.pseudoClassStateChanged(CHECKED, checked));
        button.setOnAction(event -> command.run());
        return button;
    }
}
