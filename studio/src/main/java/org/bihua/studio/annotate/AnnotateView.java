package org.bihua.studio.annotate;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.editor.EditorCommands;
import org.bihua.studio.editor.Insights;
import org.bihua.studio.editor.Replay;
import org.bihua.studio.labels.FinderView;
import org.bihua.studio.makeup.LensView;
import org.bihua.studio.queue.QueueView;
import org.bihua.studio.queue.SampleQueue;
import org.bihua.studio.review.ReviewBar;
import org.bihua.studio.review.ReviewCommands;
import org.bihua.studio.session.Session;
import org.bihua.studio.tools.Toolbox;
import org.bihua.studio.training.JobView;
import org.bihua.studio.ui.Overlay;
import org.bihua.studio.ui.Widgets;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** The queue, the canvas with what goes under it, and the inspector. */
public final class AnnotateView extends StackPane {
    private final SampleQueue queue;
    private final Easel easel;
    private final LensView lens;

    public AnnotateView(Session session, Editor editor, Commands commands, Overlay overlay) {
        queue = new SampleQueue(session, editor);
        Insights insights = new Insights(session, editor, commands);
        Toolbox toolbox = new Toolbox(editor, commands);
        Replay replay = new Replay(editor, commands);
        easel = new Easel(editor, toolbox, commands);
        lens = new LensView(session, editor, insights, commands);
        EditorCommands.claim(editor, commands, () -> queue.step(1), queue::seekDoubt);
        new ReviewCommands(session, editor, queue, overlay, this::giveBackKeys).claim(commands);
        claimViewing(editor, commands);
        // At once, even while an edit is being stored, or the first letters typed would act as keys.
        commands.on(
                        Action.FIND_LABEL,
                        () -> FinderView.show(
                                overlay,
                                session,
                                Inspector.portrait(editor, FinderView.PICTURE_SIZE),
                                insights::label,
                                this::giveBackKeys))
                .when(editor.holds(sheet -> sheet.figure(editor.place()).isPresent()));
        commands.on(Action.CANCEL, () -> {
                    replay.stop();
                    cancel(editor, toolbox, insights);
                })
                .when(editor.shown());

        // The tools work on the line, so taking one up goes back there.
        toolbox.chosen().subscribe((before, after) -> lens.close());
        VBox desk = Widgets.column(
                "desk",
                Widgets.growing(stageOf(session, editor, insights, commands)),
                new TranscriptBar(editor, commands, this::giveBackKeys),
                Widgets.shownIf(
                        insights.panel().isEqualTo(Insights.Panel.READINGS), new ReadingsView(editor, insights)),
                Widgets.shownIf(insights.panel().isEqualTo(Insights.Panel.WHY), new WhyView(editor, insights)));
        desk.setMinWidth(0);
        desk.setPrefWidth(0);
        HBox work = new HBox(
                new QueueView(session, queue, commands, overlay, this::giveBackKeys),
                Widgets.growing(desk),
                new Inspector(editor, insights, commands, lens.summary(), this::giveBackKeys));
        VBox empty = Widgets.emptyState(
                MaterialDesignI.INBOX_ARROW_DOWN_OUTLINE,
                "annotate.empty",
                Widgets.button("annotate.import", commands.get(Action.IMPORT)::run),
                Widgets.button("annotate.write", commands.get(Action.WRITE)::run));
        empty.getChildren().add(Widgets.shownIf(session.jobs().busy(), new JobView(session.jobs(), commands)));
        getChildren()
                .addAll(
                        Widgets.shownIf(
                                session.overview()
                                        .map(overview -> overview.status().samples() > 0),
                                work),
                        Widgets.shownIf(work.visibleProperty().not(), empty));
    }

    /** What the queue shows. */
    public ObservableValue<QueueQuery> query() {
        return queue.query();
    }

    /** Narrows the queue to the samples that hold a character. */
    public void showOnly(String character) {
        queue.refine(now -> QueueQuery.ALL.in(now.order()).withCharacter(character));
    }

    /** Puts the focus where the keys work. */
    public void giveBackKeys() {
        (lens.isVisible() ? lens : easel).requestFocus();
    }

    /** The line with its bars, or in their place the lens. */
    private Node stageOf(Session session, Editor editor, Insights insights, Commands commands) {
        BooleanBinding inLens = insights.panel().isEqualTo(Insights.Panel.LENS);
        VBox line = new VBox(
                new Toolbar(editor, commands),
                new ReviewBar(
                        editor, commands, queue.query().map(query -> query.state() == QueueQuery.State.TO_REVIEW)),
                Widgets.growing(easel),
                new TimelineBar(editor, commands));
        StackPane stage = Widgets.styled(
                new StackPane(
                        Widgets.shownIf(inLens.not(), line),
                        new BusySign(
                                session.editing().busy(), editor.inFirstEdit().not())),
                "stage-area");
        // Styling the lens would hold up the start, so it joins the scene when it is first opened.
        inLens.subscribe(open -> {
            if (open && lens.getParent() == null) {
                stage.getChildren().add(1, lens);
                lens.applyCss(); // Until then its fields cannot take the focus.
                giveBackKeys();
            }
        });
        Widgets.shownIf(inLens, lens);
        for (Node view : List.of(line, lens)) {
            view.visibleProperty().subscribe((before, after) -> giveBackKeys());
        }
        return stage;
    }

    private void claimViewing(Editor editor, Commands commands) {
        BooleanBinding open = editor.holds(sheet -> true);
        commands.on(Action.PREVIOUS_SAMPLE, () -> editor.inTurn(() -> queue.step(-1)))
                .when(open);
        commands.on(Action.NEXT_SAMPLE, () -> editor.inTurn(() -> queue.step(1)))
                .when(open);
        commands.on(Action.SPREAD, () -> editor.spread().set(!editor.spread().get()))
                .when(editor.holds(sheet -> sheet.row(editor.place()).line().layout() == Layout.OVERLAID))
                .checkedIf(editor.spread());
    }

    /** Each Esc takes one step back: out of a gesture, then a preview or picked ink, the tool, and the open panel. */
    private void cancel(Editor editor, Toolbox toolbox, Insights insights) {
        if (lens.isVisible()) {
            lens.stepBack();
        } else if (easel.isInGesture()) {
            easel.dropGesture();
        } else if (editor.preview().get().isPresent()
                || !editor.focus().picked.get().isEmpty()) {
            editor.preview().set(Optional.empty());
            editor.select(editor.place());
        } else if (toolbox.chosen().get() != Action.SELECT_TOOL) {
            toolbox.chosen().set(Action.SELECT_TOOL);
        } else {
            insights.panel().set(Insights.Panel.NONE);
        }
    }
}
