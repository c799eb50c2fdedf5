package org.bihua.studio.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.bihua.projects.annotation.Flag;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.ui.Fields;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;

/** How many glyphs are selected, and what can be done with them. */
final class VerdictPanel extends ScrollPane {
    private static final double PADDING_AND_GAP = 28;

    final TextField label = field("proof-label", "proof.label.prompt");
    final TextField remark = field("proof-remark", "proof.remark.prompt");
    final Offers offers;

    private final Tray tray;
    private final Commands commands;

    VerdictPanel(Desk desk, ObservableValue<Optional<Sighting>> sighting, Runnable giveBackKeys) {
        tray = desk.tray();
        commands = desk.commands();
        Verdicts verdicts = desk.verdicts();
        offers = new Offers(desk.session(), desk.shelf(), tray, verdicts);
        getStyleClass().add("inspector");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);

        // Two columns, also when a scroll bar takes some of the width.
        offers.prefTileWidthProperty()
                .bind(viewportBoundsProperty().map(view -> Math.floor((view.getWidth() - PADDING_AND_GAP) / 2)));

        Fields.finishing(label, verdicts::relabel, giveBackKeys);
        Fields.mirroring(label, new SimpleStringProperty(""));
        Fields.finishing(remark, text -> verdicts.flag(sharedFlag(), text), giveBackKeys);
        Fields.mirroring(
                remark,
                Bindings.createStringBinding(
                        () -> sighting.getValue()
                                .filter(any -> tray.selection.get().count() == 1)
                                .map(Sighting::remark)
                                .orElse(""),
                        sighting,
                        tray.selection));

        ObservableValue<Boolean> ofSuspects = desk.shelf().page.isEqualTo(Page.SUSPECTS);
        VBox choices = Widgets.column(
                "choices",
                Widgets.shownIf(
                        ofSuspects.map(is -> !is), wide(Action.CONFIRM_SELECTED, MaterialDesignC.CHECK, "accent")),
                Widgets.shownIf(ofSuspects, suspicion(desk.shelf())),
                Widgets.label("proof.relabel", "caption"),
                Widgets.row(
                        "typing",
                        Widgets.growing(label),
                        Buttons.icon(commands, Action.FIND_LABEL_FOR_SELECTED, MaterialDesignM.MAGNIFY)),
                offers,
                flagHeading(),
                flags(),
                remark);
        choices.disableProperty().bind(tray.selection.map(now -> now.count() == 0));
        setContent(Widgets.column(
                "sections",
                line("proof-selected", now -> Words.get("proof.selected", now.count()), "title"),
                line("proof-standing", VerdictPanel::standing, "muted"),
                choices));
    }

    private static String standing(Selection now) {
        if (now.count() != 1) {
            return Words.get("proof.select.hint");
        }
        Tile tile = now.chosen().findFirst().orElseThrow();
        return tile.suspect()
                .map(suspect -> Words.get(
                        Words.key("proof.because", suspect.reason()),
                        Words.percent(suspect.score()),
                        suspect.label(),
                        suspect.suggestion()))
                .orElseGet(() -> Signs.describe(tile));
    }

    /** A remark keeps the flag that the selected glyphs have, if they agree. */
    private Flag.Kind sharedFlag() {
        List<Flag.Kind> kinds = tray.selection
                .get()
                .chosen()
                .flatMap(tile -> tile.flag().stream())
                .distinct()
                .toList();
        return kinds.size() == 1 ? kinds.get(0) : Flag.Kind.UNSURE;
    }

    private Node suspicion(Shelf shelf) {
        ObservableValue<Boolean> dismissed = shelf.subject.map(Optional.of(Subject.OfSuspects.DISMISSED)::equals);
        return Widgets.column(
                "choices",
                wide(Action.TAKE_SUGGESTION, MaterialDesignA.ARROW_RIGHT, "accent"),
                Widgets.shownIf(dismissed.map(is -> !is), wide(Action.DISMISS_SUSPECT, MaterialDesignC.CHECK)),
                Widgets.shownIf(dismissed, wide(Action.RESTORE_SUSPECT, MaterialDesignR.RESTORE)));
    }

    private Node flagHeading() {
        return Widgets.row(
                "heading",
                Widgets.label("proof.flag", "caption"),
                Widgets.spacer(),
                Buttons.labelled(commands, Action.UNMARK, MaterialDesignC.CLOSE, "flat"));
    }

    private Node flags() {
        return Widgets.row(
                "flags",
                Stream.of(Flag.Kind.values())
                        .map(kind -> Widgets.growing(wide(Signs.actionOf(kind), Signs.of(kind), "flat")))
                        .toArray(Node[]::new));
    }

    private Button wide(Action action, Ikon icon, String... styleClasses) {
        Button button = Buttons.labelled(commands, action, icon, styleClasses);
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }

    private Label line(String id, Function<Selection, String> text, String styleClass) {
        Label line = Widgets.label(Words.live(() -> text.apply(tray.selection.get()), tray.selection), styleClass);
        line.setId(id);
        line.setWrapText(true);
        return line;
    }

    private static TextField field(String id, String promptKey) {
        TextField field = new TextField();
        field.setId(id);
        field.promptTextProperty().bind(Words.bind(promptKey));
        return field;
    }
}
