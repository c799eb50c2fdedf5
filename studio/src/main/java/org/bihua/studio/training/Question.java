package org.bihua.studio.training;

import javafx.scene.control.Label;
import org.bihua.studio.ui.Prompt;
import org.bihua.studio.ui.Widgets;

/** Asks before something that Undo does not take back. */
final class Question extends Prompt {
    Question(String text, String buttonKey, Runnable action) {
        Label question = Widgets.wrapping(Widgets.text(text));
        getChildren().add(question);
        end(question, buttonKey, action);
    }
}
