package org.bihua.studio.review;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.annotation.Review;
import org.bihua.projects.edit.Confirmable;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.canvas.Sheet;
import org.bihua.studio.editor.Claims;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.queue.Facet;
import org.bihua.studio.queue.SampleQueue;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Overlay;
import org.bihua.studio.ui.Words;

/** Gives the actions of flags, review, history and confirming in bulk their effects. */
public final class ReviewCommands {
    private final Session session;
    private final Editor editor;
    private final SampleQueue queue;
    private final Overlay overlay;
    private final Runnable giveBackKeys;

    public ReviewCommands(Session session, Editor editor, SampleQueue queue, Overlay overlay, Runnable giveBackKeys) {
        this.session = session;
        this.editor = editor;
        this.queue = queue;
        this.overlay = overlay;
        this.giveBackKeys = giveBackKeys;
    }

    public void claim(Commands commands) {
        Claims claims = new Claims(editor, commands);
        // A form opens at once, even while an edit is being stored, or the first letters of a remark would act as keys.
        commands.on(Action.FLAG, this::askForFlag)
                .when(editor.holds(sheet -> claims.figure(sheet, 0).isPresent()));
        commands.on(Action.RETURN, this::askWhy).when(editor.holds(sheet -> true));
        claims.on(
                Action.UNFLAG,
                sheet -> claims.figure(sheet, 0)
                        .map(figure -> figure.glyph().flag())
                        .isPresent(),
                sheet -> editor.apply(new Edit.RemoveFlag(
                        editor.place().line(), editor.place().glyph())));
        claims.on(Action.SUBMIT, sheet -> !isIn(Review.State.SUBMITTED, sheet), sheet -> pass(new Edit.Submit()));
        claims.on(Action.ACCEPT, sheet -> !isIn(Review.State.ACCEPTED, sheet), sheet -> pass(new Edit.Accept()));
        claims.on(Action.GLYPH_HISTORY, sheet -> claims.figure(sheet, 0).isPresent(), this::showHistory);
        commands.on(Action.CONFIRM_IN_BULK, this::askHowSure)
                .when(editor.holds(sheet -> true).and(session.jobs().busy().not()));
    }

    static ObservableValue<Optional<Review>> reviewOf(Editor editor) {
        return editor.sheet().map(sheet -> sheet.flatMap(ReviewCommands::reviewIn));
    }

    private static Optional<Review> reviewIn(Sheet sheet) {
        return Optional.ofNullable(sheet.sample().annotation().review());
    }

    private static boolean isIn(Review.State state, Sheet sheet) {
        return reviewIn(sheet).filter(review -> review.state() == state).isPresent();
    }

    private void askForFlag() {
        Optional<Flag> present =
                editor.selected().get().map(figure -> figure.glyph().flag());
        ask(
                "review.flag.title",
                new FlagForm(
                        present,
                        (kind, remark) -> answer(() -> editor.apply(new Edit.SetFlag(
                                editor.place().line(), editor.place().glyph(), kind, remark)))));
    }

    private void askWhy() {
        String present = reviewOf(editor).getValue().map(Review::remark).orElse("");
        ask("review.return.title", new ReturnForm(present, remark -> answer(() -> pass(new Edit.Return(remark)))));
    }

    private void showHistory(Sheet sheet) {
        PlacedGlyph glyph = new PlacedGlyph(
                sheet.sample(), editor.place().line(), editor.place().glyph());
        session.editing()
                .run(
                        () -> session.project().history().of(glyph),
                        versions -> ask(
                                "review.history.title",
                                new HistoryView(
                                        sheet.handwriting(),
                                        versions,
                                        version -> answer(() -> editor.apply(version.restore())))));
    }

    /** Counting may take seconds. A form that came up only then could take an Enter that was meant for a line. */
    private void askHowSure() {
        QueueQuery query = queue.query().get();
        boolean untrained = session.overview().get().modelVersion() == 0;
        BulkForm form = new BulkForm(
                Facet.of(query), untrained, (glyphs, threshold) -> answer(() -> confirm(glyphs, threshold)));
        ask("review.bulk.title", form);
        editor.inTurn(
                () -> session.browsing().run(() -> session.project().bulk().confirmable(query), form::show));
    }

    private void confirm(Confirmable glyphs, double threshold) {
        session.jobs()
                .run(
                        "review.bulk.job",
                        progress -> session.project().bulk().confirmAbove(glyphs, threshold, progress),
                        outcome -> session.notices().tell(Words.get("review.bulk.confirmed", outcome.applied())));
    }

    /** Has the last word on the sample, and goes on to the next. */
    private void pass(Edit verdict) {
        editor.apply(verdict, Region.EMPTY, () -> queue.step(1));
    }

    private void ask(String titleKey, Node form) {
        overlay.show(titleKey, form, giveBackKeys);
    }

    private void answer(Runnable effect) {
        overlay.close();
        editor.inTurn(effect);
    }
}
