package org.bihua.studio.team;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.teams.Disagreement;
import org.bihua.projects.teams.Side;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The disagreements in a list, and one of them side by side. */
final class DecisionView extends Card {
    private static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");

    private final Decisions decisions;
    private final Runnable edit;
    private final ListView<Disagreement> list;
    private final Label question = text("", "question");
    private final OpinionView ours;
    private final OpinionView theirs;

    /** {@code annotate} opens a disagreement in the editor, for when neither side is right. */
    DecisionView(Decisions decisions, Consumer<Disagreement> annotate) {
        super("decisions");
        this.decisions = decisions;
        edit = () -> decisions.shown.get().map(Comparison::disagreement).ifPresent(annotate);
        ours = new OpinionView(Side.OURS, () -> decisions.decide(Side.OURS));
        theirs = new OpinionView(Side.THEIRS, () -> decisions.decide(Side.THEIRS));
        list = new ListView<>(decisions.open);
        list.setFocusTraversable(false);
        list.setCellFactory(view -> new Entry());

        BooleanBinding any = Bindings.isNotEmpty(decisions.open);
        Node sides = Widgets.growing(Widgets.row("sides", Widgets.growing(ours), Widgets.growing(theirs)));
        Node both = Widgets.row("both", list, Widgets.growing(Widgets.column("pair", question, sides)));
        Node none = Widgets.emptyState(MaterialDesignC.CHECK_ALL, "team.no-disagreements");
        getChildren()
                .addAll(
                        Widgets.growing(Widgets.shownIf(any, both)),
                        Widgets.growing(Widgets.shownIf(any.not().and(decisions.loaded), none)),
                        footer(any));
        decisions.shown.subscribe(comparison -> comparison.ifPresent(this::show));
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        // The keys stay with this view, whatever is clicked in it.
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> requestFocus());
    }

    private Node footer(BooleanBinding any) {
        Button undo = flat("team.undo", UNDO.getDisplayText(), decisions::undo);
        undo.disableProperty().bind(decisions.canUndo().map(can -> !can));
        Label left =
                Widgets.label(Words.live(() -> Words.get("team.left", decisions.open.size()), decisions.open), "muted");
        left.setId("team-left");
        return Widgets.row(
                "footer",
                Widgets.shownIf(any, left),
                Widgets.spacer(),
                Widgets.shownIf(any, flat("team.skip", "↓", () -> decisions.step(1))),
                Widgets.shownIf(any, flat("team.edit", "Enter", edit)),
                undo);
    }

    private static Button flat(String key, String shortcut, Runnable action) {
        Button button = Widgets.styled(Widgets.button(key, action), "flat");
        button.setGraphic(text(shortcut, "key"));
        button.setFocusTraversable(false);
        return button;
    }

    private void show(Comparison comparison) {
        Disagreement disagreement = comparison.disagreement();
        question.setText(Words.get(Words.key("team.question", disagreement.subject())));
        ours.show(Words.get("team.ours"), disagreement, comparison.ours());
        theirs.show(Words.get("team.theirs", disagreement.person()), disagreement, comparison.theirs());
        // An undo may have turned the window beneath to the editor, and the keys with it.
        requestFocus();
        int row = decisions.open.indexOf(disagreement);
        if (row != list.getSelectionModel().getSelectedIndex()) {
            list.scrollTo(Math.max(0, row - 2));
            list.getSelectionModel().select(row);
        }
    }

    private void pressed(KeyEvent event) {
        actionOf(event).ifPresent(action -> {
            event.consume();
            action.run();
        });
    }

    private Optional<Runnable> actionOf(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return UNDO.match(event) ? Optional.of(decisions::undo) : Optional.empty();
        }
        return switch (event.getCode()) {
            case DIGIT1, NUMPAD1 -> Optional.of(() -> decisions.decide(Side.OURS));
            case DIGIT2, NUMPAD2 -> Optional.of(() -> decisions.decide(Side.THEIRS));
            case UP, PAGE_UP -> Optional.of(() -> decisions.step(-1));
            case DOWN, PAGE_DOWN, TAB -> Optional.of(() -> decisions.step(1));
            // They would move the focus to the window beneath.
            case LEFT, RIGHT -> Optional.of(this::requestFocus);
            case ENTER -> Optional.of(edit);
            default -> Optional.empty();
        };
    }

    private final class Entry extends ListCell<Disagreement> {
        Entry() {
            setOnMousePressed(event -> {
                if (!isEmpty()) {
                    decisions.goTo(getIndex());
                }
            });
        }

        @Override
        protected void updateItem(Disagreement item, boolean empty) {
            super.updateItem(item, empty);
            setGraphic(empty ? null : summaryOf(item));
        }

        private Node summaryOf(Disagreement item) {
            Origin origin = item.origin();
            String source = origin.source().isEmpty() ? Words.get("pad.title") : origin.source();
            Label where = text(origin.index() == 0 ? source : source + " #" + (origin.index() + 1), "muted", "small");
            where.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            Label subject = Widgets.whole(text(Words.get(Words.key("team.subject", item.subject())), "strong"));
            return Widgets.column("summary", Widgets.row("what", subject, text(item.person(), "muted")), where);
        }
    }
}
