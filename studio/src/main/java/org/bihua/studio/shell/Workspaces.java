package org.bihua.studio.shell;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.bihua.engine.sample.Region;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.annotate.AnnotateView;
import org.bihua.studio.data.DataView;
import org.bihua.studio.data.DataView.Direction;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.pad.PadView;
import org.bihua.studio.proof.ProofView;
import org.bihua.studio.session.Jobs;
import org.bihua.studio.session.Outcomes;
import org.bihua.studio.session.Session;
import org.bihua.studio.tables.TablesView;
import org.bihua.studio.team.Team;
import org.bihua.studio.training.Desk;
import org.bihua.studio.training.TrainView;
import org.bihua.studio.ui.FileDialogs;
import org.bihua.studio.ui.Overlay;
import org.bihua.studio.ui.Widgets;

/** The workspaces of an open project, one shown at a time, and the actions that belong to none of them. */
final class Workspaces extends StackPane {
    private final ObjectProperty<Action> current = new SimpleObjectProperty<>(Action.ANNOTATE);
    private final Map<Action, Deferred<?>> views = new EnumMap<>(Action.class);
    private final AnnotateView annotate;
    private final Deferred<ProofView> proof;
    private final Deferred<TablesView> tables;
    private final Deferred<DataView> data;
    private final Deferred<TrainView> train;
    private final Team team;
    private final Jobs jobs;

    Workspaces(Session session, Commands commands, Overlay overlay, FileDialogs dialogs) {
        jobs = session.jobs();
        Editor editor = new Editor(session);
        editor.shown().bind(current.isEqualTo(Action.ANNOTATE));
        annotate = new AnnotateView(session, editor, commands, overlay);
        BiConsumer<Long, Region> openAt = (sample, ink) -> {
            editor.open(sample, ink);
            show(Action.ANNOTATE);
        };
        proof = new Deferred<>(
                () -> new ProofView(session, commands, overlay, current.isEqualTo(Action.PROOF), openAt));
        tables = new Deferred<>(
                () -> new TablesView(session, commands, overlay, dialogs, current.isEqualTo(Action.TABLES), openAt));
        data = new Deferred<>(
                () -> new DataView(session, commands, dialogs, current.isEqualTo(Action.DATA), annotate.query()));
        Consumer<String> label = character -> {
            annotate.showOnly(character);
            show(Action.ANNOTATE);
        };
        train = new Deferred<>(() -> new TrainView(
                new Desk(session, overlay, dialogs, openAt, label), commands, current.isEqualTo(Action.TRAIN)));
        team = new Team(
                session,
                commands,
                overlay,
                dialogs,
                new Team.Desk(annotate.query()::getValue, openAt, this::giveBackKeys));
        setMinSize(0, 0);
        offer(Action.ANNOTATE, new Deferred<>(() -> annotate), commands);
        offer(Action.PROOF, proof, commands);
        offer(Action.TABLES, tables, commands);
        offer(Action.DATA, data, commands);
        offer(Action.TRAIN, train, commands);
        TablesView.pageActions().forEach(page -> tables.standInFor(page, commands));
        show(Action.ANNOTATE);
        commands.on(Action.UNDO, () -> editor.inTurn(editor::undo))
                .when(session.overview().map(now -> now.undo().isPresent()));
        commands.on(Action.REDO, () -> editor.inTurn(editor::redo))
                .when(session.overview().map(now -> now.redo().isPresent()));
        editor.onEdited(sample -> {
            if (current.get() != Action.ANNOTATE && !proof.does(view -> view.showChangeIn(sample))) {
                show(Action.ANNOTATE);
            }
        });

        commands.on(Action.RETRAIN, jobs::retrain).when(jobs.busy().not());
        commands.on(Action.CANCEL_JOB, jobs::cancel).when(jobs.busy());
        commands.on(Action.IMPORT, () -> showData(Direction.IMPORT));
        commands.on(Action.EXPORT, () -> showData(Direction.EXPORT));
        jobs.imported().subscribe((before, now) -> now.filter(any -> !showsImport())
                .ifPresent(
                        ended -> Outcomes.tell(ended.report(), session.notices(), () -> showData(Direction.IMPORT))));
        PadView pad = new PadView(session, editor, overlay::close);
        commands.on(Action.WRITE, () -> overlay.show("pad.title", pad, () -> show(Action.ANNOTATE)));
    }

    /** Takes dropped files. Unless they are returns or a table, Data previews them, and elsewhere they are imported. */
    void take(List<Path> dropped) {
        if (team.take(dropped) || tables.does(view -> view.take(dropped))) {
            return;
        }
        if (current.get() == Action.DATA) {
            data.get().preview(dropped);
        } else {
            jobs.importFiles(dropped);
        }
    }

    void giveBackKeys() {
        if (current.get() == Action.TABLES) {
            tables.get().giveBackKeys();
        } else if (current.get() == Action.TRAIN) {
            train.get().giveBackKeys();
        } else if (current.get() == Action.PROOF) {
            proof.get().giveBackKeys();
        } else if (current.get() == Action.DATA) {
            data.get().requestFocus();
        } else {
            annotate.giveBackKeys();
        }
    }

    private boolean showsImport() {
        return current.get() == Action.DATA && data.get().direction().get() == Direction.IMPORT;
    }

    private void showData(Direction direction) {
        data.get().direction().set(direction);
        show(Action.DATA);
    }

    private void offer(Action action, Deferred<?> workspace, Commands commands) {
        views.put(action, workspace);
        commands.on(action, () -> show(action)).checkedIf(current.isEqualTo(action));
    }

    private void show(Action workspace) {
        Node view = Objects.requireNonNull(views.get(workspace)).get();
        if (view.getParent() == null) {
            getChildren().add(Widgets.shownIf(current.isEqualTo(workspace), view));
        }
        current.set(workspace);
        giveBackKeys();
    }
}
