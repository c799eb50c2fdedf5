package org.bihua.studio.canvas;

import java.util.Optional;
import javafx.scene.Cursor;

/** What the primary button does on the canvas. */
public interface Tool {
    /** Begins a gesture. With none, a drag pans. */
    Optional<Gesture> press(Pointer pointer);

    default Cursor cursor(Pointer pointer) {
        return Cursor.CROSSHAIR;
    }

    /** One press, drag and release. It changes nothing before it ends, so it is one step to undo and Esc can drop it. */
    interface Gesture {
        Feedback drag(Pointer pointer);

        /** Ends a gesture in which the pointer moved. */
        void drop(Pointer pointer);

        /** Ends a gesture in which it did not. */
        default void click(Pointer pointer) {}
    }
}
