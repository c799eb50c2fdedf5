package org.bihua.studio.actions;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** The live side of an action: its effect, whether it can run, and whether it is switched on. */
public final class Command {
    final BooleanProperty enabled = new SimpleBooleanProperty();
    final BooleanProperty checked = new SimpleBooleanProperty();
    private Runnable effect = () -> {};

    Command() {}

    public Command when(ObservableValue<Boolean> condition) {
        enabled.bind(condition);
        return this;
    }

    public Command checkedIf(ObservableValue<Boolean> condition) {
        checked.bind(condition);
        return this;
    }

    public ObservableValue<Boolean> checked() {
        return checked;
    }

    public void run() {
        if (enabled.get()) {
            effect.run();
        }
    }

    Command claim(Runnable newEffect) {
        effect = newEffect;
        enabled.set(true);
        return this;
    }
}
