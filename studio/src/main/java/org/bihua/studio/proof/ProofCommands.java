package org.bihua.studio.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.Flag;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Command;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.labels.FinderView;
import org.bihua.studio.session.Jobs;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Fields;
import org.bihua.studio.ui.Overlay;
import org.bihua.studio.ui.Words;

/** Gives the catalogue's proofing actions their effects, which they have only while the workspace is shown. */
record ProofCommands(Desk desk, ObservableValue<Boolean> shown, Runnable giveBackKeys) {
    void claimPages(TextField search) {
        Shelf shelf = desk.shelf();
        Commands commands = desk.commands();
        for (Page page : Page.values()) {
            commands.on(page.action, () -> {
                        shelf.page.set(page);
                        giveBackKeys.run();
                    })
                    .when(shown)
                    .checkedIf(shelf.page.isEqualTo(page));
        }
        on(Action.FIND_SUBJECT, shelf.page.isNotEqualTo(Page.SUSPECTS), () -> Fields.edit(search));
        commands.on(Action.PREVIOUS_SUBJECT, () -> shelf.open(shelf.row() - 1)).when(shown);
        commands.on(Action.NEXT_SUBJECT, () -> shelf.open(shelf.row() + 1)).when(shown);
        on(Action.OUTLIERS_FIRST, desk.tray().offered.map(Optional::isPresent), desk.tray()::takeOffer);
    }

    void claimSelection(BiConsumer<Long, Region> annotate) {
        Tray tray = desk.tray();
        Session session = desk.session();
        ObservableValue<Boolean> any = tray.selection.map(now -> !now.tiles().isEmpty());
        on(Action.SELECT_ALL, any, () -> tray.select(Selection::all));
        on(Action.SELECT_CURRENT, any, () -> tray.select(now -> now.only(now.cursor())));
        on(Action.OPEN_IN_EDITOR, any, () -> tray.selection.get().current().ifPresent(tile -> {
            tray.begin();
            session.editing()
                    .run(
                            () -> session.project()
                                    .proof()
                                    .load(List.of(tile.ref()))
                                    .values(),
                            found -> found.forEach(placed -> annotate.accept(
                                    placed.sample().id(), placed.glyph().region())));
        }));
    }

    void claimVerdicts(TextField label, TextField remark) {
        Verdicts verdicts = desk.verdicts();
        ObservableValue<Boolean> any = some(tile -> true);
        on(Action.CONFIRM_SELECTED, some(tile -> tile.suspect().isEmpty()), verdicts::confirm);
        on(Action.RELABEL, any, () -> Fields.edit(label));
        on(Action.REMARK, any, () -> Fields.edit(remark));
        for (Flag.Kind kind : Flag.Kind.values()) {
            on(Signs.actionOf(kind), any, () -> {
                        verdicts.flag(kind, remark.getText());
                        giveBackKeys.run();
                    })
                    .checkedIf(desk.tray()
                            .selection
                            .map(now -> now.count() > 0
                                    && now.chosen().allMatch(tile -> tile.flag().equals(Optional.of(kind)))));
        }
        on(Action.UNMARK, some(tile -> tile.flag().isPresent()), verdicts::unflag);
    }

    /** It opens at once, with the tile's own picture, or the first letters typed would act as keys. */
    void claimFinder(Overlay overlay, Pictures pictures) {
        on(Action.FIND_LABEL_FOR_SELECTED, some(tile -> true), () -> {
            Optional<Picture> picture = desk.tray().selection.get().current().flatMap(pictures::of);
            StackPane ink =
                    new StackPane(picture.map(Picture::nodes).orElse(List.of()).toArray(Node[]::new));
            ink.setScaleX(FinderView.PICTURE_SIZE / Picture.SIZE);
            ink.setScaleY(ink.getScaleX());
            desk.tray().begin();
            FinderView.show(overlay, desk.session(), new Group(ink), desk.verdicts()::relabel, giveBackKeys);
        });
    }

    void claimSuspects() {
        Verdicts verdicts = desk.verdicts();
        Jobs jobs = desk.session().jobs();
        on(Action.FIND_SUSPECTS, jobs.busy().not(), () -> {
            desk.shelf().page.set(Page.SUSPECTS);
            jobs.run(
                    "proof.finding",
                    progress -> {
                        desk.session().project().suspects().search(progress);
                        return "proof.found";
                    },
                    news -> desk.session().notices().tell(Words.get(news)));
        });
        on(Action.TAKE_SUGGESTION, some(tile -> tile.suggestion().isPresent()), verdicts::takeSuggestions);
        on(Action.DISMISS_SUSPECT, some(tile -> tile.suspect().isPresent() && !ofDismissed()), verdicts::dismiss);
        on(Action.RESTORE_SUSPECT, some(tile -> ofDismissed()), verdicts::restore);
    }

    private boolean ofDismissed() {
        return desk.shelf().subject.get().equals(Optional.of(Subject.OfSuspects.DISMISSED));
    }

    private ObservableValue<Boolean> some(Predicate<Tile> test) {
        return desk.tray().selection.map(now -> now.chosen().anyMatch(test));
    }

    private Command on(Action action, ObservableValue<Boolean> condition, Runnable effect) {
        return desk.commands()
                .on(action, effect)
                .when(shown.flatMap(is -> is ? condition : null).orElse(false));
    }
}
