package org.bihua.studio.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.store.Step;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Focus;
import org.bihua.studio.canvas.Place;
import org.bihua.studio.canvas.Sheet;
import org.bihua.studio.session.Failures;
import org.bihua.studio.session.Overview;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Words;

/** The open sample and what is selected in it. Edits are made in the background, and shown once they are stored. */
public final class Editor {
    private final Session session;
    private final Focus focus = new Focus();
    private final ObjectProperty<Optional<Sheet>> opened = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty shown = new SimpleBooleanProperty(true);
    private final BooleanProperty spread = new SimpleBooleanProperty(true);
    private final ObjectProperty<Optional<Reading>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectBinding<Optional<Sheet>> sheet;
    private final ObjectBinding<Optional<Sheet>> shownSheet;
    private final ObjectBinding<Optional<Figure>> selected;
    private final BooleanProperty inFirstEdit = new SimpleBooleanProperty();
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final List<LongConsumer> editListeners = new ArrayList<>();
    private boolean edited;

    public Editor(Session session) {
        this.session = session;
        sheet = Bindings.createObjectBinding(() -> opened.get().map(open -> open.spread(spread.get())), opened, spread);
        shownSheet = Bindings.createObjectBinding(() -> previewed().or(sheet::get), sheet, preview);
        selected = Bindings.createObjectBinding(
                () -> sheet.get().flatMap(open -> open.figure(focus.place.get())), sheet, focus.place);
        session.editing().busy().subscribe(this::runWaiting);
        session.onChangeThroughout(this::reload);
        new Newcomers(session, this).watch();
    }

    public Focus focus() {
        return focus;
    }

    /** The sample as it is stored. */
    public ObjectBinding<Optional<Sheet>> sheet() {
        return sheet;
    }

    /** The sample as it is stored, or with the reading that is being previewed. */
    public ObjectBinding<Optional<Sheet>> shownSheet() {
        return shownSheet;
    }

    public ObjectBinding<Optional<Figure>> selected() {
        return selected;
    }

    /** Whether the editor is on the screen. */
    public BooleanProperty shown() {
        return shown;
    }

    /** Whether overlaid glyphs are shown side by side. */
    public BooleanProperty spread() {
        return spread;
    }

    /** Whether the first edit is under way, which may have to wait for the models to load. */
    public ReadOnlyBooleanProperty inFirstEdit() {
        return inFirstEdit;
    }

    /** Another reading of the selected line, shown but not taken. */
    public ObjectProperty<Optional<Reading>> preview() {
        return preview;
    }

    /** A condition on the open sample and the selection; false while no sample is open and shown. */
    public BooleanBinding holds(Predicate<Sheet> condition) {
        return Bindings.createBooleanBinding(
                () -> shown.get() && sheet.get().filter(condition).isPresent(),
                shown,
                sheet,
                focus.place,
                focus.picked);
    }

    public Place place() {
        return focus.place.get();
    }

    public void select(Place place) {
        focus.picked.set(Region.EMPTY);
        focus.place.set(place);
    }

    /** Calls back with the number of each sample that an edit, undo or redo has changed. */
    public void onEdited(LongConsumer listener) {
        editListeners.add(listener);
    }

    /** Runs something once all that was asked for before it is shown, so that quick keys never act on a stale sample. */
    public void inTurn(Runnable action) {
        waiting.add(action);
        runWaiting(session.editing().busy().get());
    }

    public void open(long id) {
        session.editing().run(() -> Sheet.of(session.project().sample(id)), open -> show(open, Places::firstDoubt));
    }

    /** Opens a sample at the glyph that holds some ink. */
    public void open(long id, Region ink) {
        session.editing()
                .run(
                        () -> Sheet.of(session.project().sample(id)),
                        open -> show(open, now -> Places.holding(now, ink, Place.START)));
    }

    /** Makes an edit. The selection stays with the selected glyph's ink. */
    public void apply(Edit edit) {
        apply(edit, selected.get().map(Figure::region).orElse(Region.EMPTY));
    }

    /** Makes an edit, and selects the glyph that then holds most of some ink. */
    public void apply(Edit edit, Region follow) {
        apply(edit, follow, () -> {});
    }

    /** The same, with something to do once the edit has been made and shown. */
    public void apply(Edit edit, Region follow, Runnable afterwards) {
        opened.get()
                .ifPresent(open -> change(
                        () -> open.with(session.project().apply(open.sample().id(), edit)), changed -> {
                            Place before = place();
                            show(changed, now -> Places.holding(now, follow, before));
                            editListeners.forEach(
                                    listener -> listener.accept(changed.sample().id()));
                            afterwards.run();
                        }));
    }

    public void undo() {
        travel(() -> session.project().undo(), "history.undone");
    }

    public void redo() {
        travel(() -> session.project().redo(), "history.redone");
    }

    /** Keeps ink as a new sample, and opens it. */
    public void add(Ink ink, Layout layout, Runnable afterwards) {
        change(() -> Sheet.of(session.project().add(ink, layout)), open -> {
            show(open, Places::firstDoubt);
            session.changedThroughout();
            afterwards.run();
        });
    }

    /** A step in another sample opens that sample, so that nothing is undone out of sight. */
    private void travel(Supplier<Optional<Step>> move, String newsKey) {
        change(
                move::get,
                taken -> taken.ifPresent(step -> {
                    if (step.sample().isEmpty()) {
                        session.notices().tell(Words.get(newsOf(step, newsKey)));
                        session.changedThroughout();
                        return;
                    }
                    long id = step.sample().getAsLong();
                    Optional<Sheet> same =
                            opened.get().filter(open -> open.sample().id() == id);
                    Optional<Sheet> before = same.flatMap(open -> sheet.get());
                    Place place = place();
                    session.editing().run(() -> reopened(same, id), open -> {
                        show(open, now -> before.map(old -> Places.firstChange(old, now, place))
                                .orElseGet(() -> Places.firstDoubt(now)));
                        editListeners.forEach(listener -> listener.accept(id));
                    });
                }));
    }

    private static String newsOf(Step step, String key) {
        return switch (step.action()) {
            case IMPORT, WRITE -> key;
            case EDIT_TABLE -> "tables." + key;
            default -> key + ".many";
        };
    }

    private void reload() {
        inTurn(() -> opened.get().ifPresent(open -> session.editing()
                .run(
                        () -> reopened(Optional.of(open), open.sample().id()),
                        again -> {
                            if (!again.sample()
                                    .annotation()
                                    .equals(open.sample().annotation())) {
                                show(again, now -> Places.holding(now, Region.EMPTY, place()));
                            }
                        },
                        failure -> {
                            opened.set(Optional.empty());
                            if (!Failures.isMissingSample(failure)) {
                                Failures.report(failure, session.notices());
                            }
                        })));
    }

    private Sheet reopened(Optional<Sheet> same, long id) {
        Sample sample = session.project().sample(id);
        return same.map(open -> open.with(sample)).orElseGet(() -> Sheet.of(sample));
    }

    private <T> void change(Callable<T> change, Consumer<T> onResult) {
        inFirstEdit.set(!edited);
        edited = true;
        session.editing().run(() -> Map.entry(change.call(), Overview.of(session.project())), outcome -> {
            session.overview().set(outcome.getValue());
            inFirstEdit.set(false);
            onResult.accept(outcome.getKey());
        });
    }

    private void show(Sheet open, Function<Sheet, Place> selection) {
        preview.set(Optional.empty());
        focus.picked.set(Region.EMPTY);
        opened.set(Optional.of(open));
        select(selection.apply(sheet.get().orElseThrow()));
    }

    private Optional<Sheet> previewed() {
        return preview.get().flatMap(reading -> opened.get().map(open -> {
            Provenance model = new Provenance.Model(session.overview().get().modelVersion());
            List<Line> lines = new ArrayList<>(open.sample().lines());
            List<AnnotatedGlyph> glyphs = reading.glyphs().stream()
                    .map(glyph -> AnnotatedGlyph.given(glyph.region(), glyph.label(), model)
                            .withCandidates(glyph.candidates()))
                    .toList();
            lines.set(place().line(), lines.get(place().line()).withGlyphs(glyphs));
            return open.with(open.sample().with(open.sample().annotation().withLines(lines)))
                    .spread(spread.get());
        }));
    }

    private void runWaiting(boolean busy) {
        while (!busy && !waiting.isEmpty() && !session.editing().busy().get()) {
            waiting.remove().run();
        }
    }
}
