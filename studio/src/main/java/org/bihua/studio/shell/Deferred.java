package org.bihua.studio.shell;

import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.jspecify.annotations.Nullable;

/** A workspace that is built when it is first shown, so that the window starts sooner. */
final class Deferred<V extends Node> {
    private final Supplier<V> builder;
    private @Nullable V view;

    Deferred(Supplier<V> builder) {
        this.builder = builder;
    }

    V get() {
        if (view == null) {
            view = builder.get();
        }
        return view;
    }

    /** Offers an action that the workspace will claim once it is built. */
    void standInFor(Action action, Commands commands) {
        commands.on(action, () -> {
            get();
            commands.get(action).run();
        });
    }

    /** Whether it has been built, and passes a test. */
    boolean does(Predicate<V> test) {
        return view != null && test.test(view);
    }
}
