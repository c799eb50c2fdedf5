package org.bihua.studio.review;

import java.util.Locale;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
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

/** Over the canvas: the last word in the sample's review, and the answers to it. */
public final class ReviewBar extends HBox {
    private static final double TALLEST_REMARK = 56;

    private final StackPane sign = new StackPane();
    private final VBox words = Widgets.column("words");

    /** While {@code reviewing}, it also shows for a sample that was finished without being submitted. */
    public ReviewBar(Editor editor, Commands commands, ObservableValue<Boolean> reviewing) {
        Look.give(this, "row", "review-bar");
        ObservableValue<Optional<Review>> review = ReviewCommands.reviewOf(editor);
        Widgets.shownIf(
                Bindings.createBooleanBinding(
                        () -> reviewing.getValue() || review.getValue().isPresent(), reviewing, review),
                this);
        BooleanBinding returned =
                editor.holds(sheet -> sheet.sample().annotation().returned());
        Button accept = Buttons.labelled(commands, Action.ACCEPT, MaterialDesignC.CHECK_DECAGRAM);
        getChildren()
                .addAll(
                        sign,
                        Widgets.growing(words),
                        Widgets.shownIf(
                                returned, Buttons.labelled(commands, Action.SUBMIT, MaterialDesignS.SEND_OUTLINE)),
                        Widgets.shownIf(
                                returned.not(),
                                Buttons.labelled(commands, Action.RETURN, MaterialDesignR.REPLY_OUTLINE)),
                        Widgets.shownIf(returned.or(accept.disableProperty()).not(), accept));
        review.subscribe(this::show);
    }

    private void show(Optional<Review> review) {
        for (Review.State state : Review.State.values()) {
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass(state.name().toLowerCase(Locale.ROOT)),
                    review.filter(last -> last.state() == state).isPresent());
        }
        sign.getChildren().setAll(Signs.of(review.map(Review::state).orElse(Review.State.SUBMITTED)));
        words.getChildren().setAll(Widgets.label(Words.live(() -> review.map(last -> Words.get(
                        Words.key("review.by", last.state()),
                        last.by().name(),
                        Words.moment(last.by().time())))
                .orElseGet(() -> Words.get("review.waiting")))));
        review.map(Review::remark).filter(remark -> !remark.isEmpty()).ifPresent(remark -> {
            Label text = Widgets.text(remark, "strong");
            text.setId("review-remark");
            text.setWrapText(true);
            text.setMaxHeight(TALLEST_REMARK);
            words.getChildren().add(text);
        });
    }
}
