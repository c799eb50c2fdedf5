package org.bihua.studio.actions;

import java.util.EnumMap;
import java.util.Map;

/** What each action does at present. An action that nobody has claimed is disabled. */
public final class Commands {
    private final Map<Action, Command> commands = new EnumMap<>(Action.class);

    public Command get(Action action) {
        return commands.computeIfAbsent(action, unclaimed -> new Command());
    }

    /** Claims an action. It is enabled until it is given a condition. */
    public Command on(Action action, Runnable effect) {
        return get(action).claim(effect);
    }
}
