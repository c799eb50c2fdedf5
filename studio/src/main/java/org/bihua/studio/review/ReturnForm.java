package org.bihua.studio.review;

import java.util.function.Consumer;
import javafx.scene.control.TextField;
import org.bihua.studio.ui.Prompt;
import org.bihua.studio.ui.Widgets;

/** Asks why a sample is sent back. Without a reason the annotator could only guess. */
final class ReturnForm extends Prompt {
    ReturnForm(String present, Consumer<String> done) {
        TextField remark = new TextField(present);
        remark.setId("remark");
        getChildren().addAll(Widgets.wrapping(Widgets.label("review.return.hint", "muted")), remark);
        end(remark, "review.return.done", () -> done.accept(remark.getText()))
                .disableProperty()
                .bind(remark.textProperty().map(String::isBlank));
    }
}
