package org.bihua.studio.shell;

import javafx.beans.property.BooleanProperty;
import javafx.scene.layout.StackPane;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.annotate.AnnotateView;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.pad.PadView;
import org.bihua.studio.session.Jobs;
import org.bihua.studio.session.Session;
import org.bihua.studio.training.TrainView;
import org.bihua.studio.ui.Overlay;
import org.bihua.studio.ui.Widgets;

/** The workspaces of an open project, one shown at a time, and the actions that belong to none of them. */
final class Workspaces extends StackPane {
    private final AnnotateView annotate;

    Workspaces(Session session, Commands commands, Overlay overlay) {
        Editor editor = new Editor(session);
        BooleanProperty annotating = editor.shown();
        annotate = new AnnotateView(session, editor, commands);
        setMinSize(0, 0);
        getChildren()
                .addAll(
                        Widgets.shownIf(annotating, annotate),
                        Widgets.shownIf(annotating.not(), new TrainView(session, commands)));
        Runnable showEditor = () -> {
            annotating.set(true);
            giveBackKeys();
        };
        commands.on(Action.ANNOTATE, showEditor).checkedIf(annotating);
        commands.on(Action.TRAIN, () -> annotating.set(false)).checkedIf(annotating.not());
        commands.on(Action.UNDO, () -> editor.inTurn(editor::undo))
                .when(session.overview().map(now -> now.undo().isPresent()));
        commands.on(Action.REDO, () -> editor.inTurn(editor::redo))
                .when(session.overview().map(now -> now.redo().isPresent()));
        editor.onEdited(sample -> annotating.set(true));

        Jobs jobs = session.jobs();
        commands.on(Action.RETRAIN, jobs::retrain).when(jobs.busy().not());
        commands.on(Action.CANCEL_JOB, jobs::cancel).when(jobs.busy());
        commands.on(
                Action.IMPORT,
                () -> overlay.show("import.title", new ImportForm(jobs, overlay::close), this::giveBackKeys));
        PadView pad = new PadView(session, editor, overlay::close);
        commands.on(Action.WRITE, () -> overlay.show("pad.title", pad, showEditor));
    }

    void giveBackKeys() {
        annotate.giveBackKeys();
    }
}
