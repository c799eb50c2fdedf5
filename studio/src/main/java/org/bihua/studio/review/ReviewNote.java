package org.bihua.studio.review;

import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.bihua.projects.annotation.Review;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.canvas.Signs;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** In the inspector: how far the sample's review has come, and the ways on from there. */
public final class ReviewNote extends VBox {
    private final VBox state = Widgets.column("state");

    public ReviewNote(Editor editor, Commands commands) {
        Look.give(this, "review-note");
        getChildren()
                .addAll(
                        Widgets.row(
                                "heading",
                                Widgets.label("review.title", "caption"),
                                Widgets.spacer(),
                                Buttons.icon(commands, Action.SUBMIT, MaterialDesignS.SEND_OUTLINE),
                                Buttons.icon(commands, Action.RETURN, MaterialDesignR.REPLY_OUTLINE),
                                Buttons.icon(commands, Action.ACCEPT, MaterialDesignC.CHECK_DECAGRAM)),
                        state);
        ReviewCommands.reviewOf(editor)
                .subscribe(review -> review.ifPresentOrElse(
                        this::show, () -> state.getChildren().setAll(Widgets.label("review.none", "muted", "small"))));
    }

    private void show(Review review) {
        Label verdict = Widgets.label(Words.key("review.state", review.state()));
        verdict.setGraphic(Signs.of(review.state()));
        state.getChildren().setAll(verdict);
        if (!review.remark().isEmpty()) {
            state.getChildren().add(Widgets.wrapping(Widgets.text(review.remark())));
        }
        state.getChildren()
                .add(Widgets.wrapping(Widgets.label(Words.live(() -> Credits.of(review.by())), "muted", "small")));
    }
}
