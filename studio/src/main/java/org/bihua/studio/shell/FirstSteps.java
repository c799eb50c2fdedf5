package org.bihua.studio.shell;

import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.ui.Widgets;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The bar over the sample project: the few keys that mend it, and the way to a project of one's own. */
final class FirstSteps {
    private FirstSteps() {}

    static Node bar(Commands commands) {
        BooleanProperty wanted = new SimpleBooleanProperty(true);
        Button own = Widgets.button("steps.own", commands.get(Action.NEW_PROJECT)::run);
        own.setFocusTraversable(false);
        HBox bar = Widgets.row(
                "first-steps",
                Widgets.label("steps.title", "strong"),
                step(Action.NEXT_DOUBT.keyText(), "steps.doubt"),
                step("1–9", "steps.label"),
                step(Action.JOIN.keyText(), "steps.join"),
                step(Action.CUT.keyText(), "steps.cut"),
                step(Action.CONFIRM.keyText(), "steps.confirm"),
                Widgets.spacer(),
                Widgets.row(
                        "buttons", own, Widgets.iconButton(MaterialDesignC.CLOSE, "close", () -> wanted.set(false))));
        return Widgets.shownIf(
                wanted.and(BooleanBinding.booleanExpression(
                        commands.get(Action.ANNOTATE).checked())),
                bar);
    }

    private static Node step(String key, String effect) {
        return Widgets.row("step", Widgets.whole(Widgets.text(key, "key")), Widgets.label(effect));
    }
}
