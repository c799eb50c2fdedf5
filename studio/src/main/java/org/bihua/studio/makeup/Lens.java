package org.bihua.studio.makeup;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.bihua.engine.sample.Region;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.CodeCandidate;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.editor.Inquiry;
import org.bihua.studio.session.Session;

/** The selected glyph taken apart, and what is being done to it. */
final class Lens {
    final ObjectProperty<Target> target = new SimpleObjectProperty<>(Target.NONE);
    final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.POINTING);
    /** Where a divider has been dragged to, until that is stored. */
    final ObjectProperty<Optional<Drag>> drag = new SimpleObjectProperty<>(Optional.empty());

    final BooleanProperty partsLayer = new SimpleBooleanProperty(true);
    final BooleanProperty formLayer = new SimpleBooleanProperty(true);
    final BooleanProperty elementsLayer = new SimpleBooleanProperty(true);
    final ObjectProperty<Region> picked;
    /** It lags a little behind the selection, so that the lens does not blink at each change. */
    final ObjectProperty<Optional<Dissection>> latest = new SimpleObjectProperty<>(Optional.empty());

    /** The same while the lens is open. Closed, it has nothing to draw. */
    final ObjectBinding<Optional<Dissection>> shown;

    /** While it is closed, the inspector still shows the parts and the code. */
    final BooleanBinding open;
    /** Whether what is shown is the selected ink, and not yet the one before. */
    final BooleanBinding current;
    /** The characters that the code method takes the code for, the best first; none if it rejects it. */
    final Inquiry<StrokeCode, List<CodeCandidate>> reading;

    private final Session session;
    private final Editor editor;
    private final AtomicInteger asked = new AtomicInteger();

    Lens(Session session, Editor editor, BooleanBinding wanted) {
        this.session = session;
        this.editor = editor;
        open = wanted.and(editor.shown());
        shown = Bindings.createObjectBinding(() -> latest.get().filter(glyph -> open.get()), latest, open);
        current = Bindings.createBooleanBinding(
                () -> latest.get()
                        .map(glyph -> glyph.figure().patch())
                        .equals(editor.selected().get().map(Figure::patch)),
                latest,
                editor.selected());
        picked = editor.focus().picked;
        editor.selected().subscribe((before, after) -> {
            drag.set(Optional.empty());
            if (!before.map(Figure::region).equals(after.map(Figure::region))) {
                letGo();
            }
        });
        open.subscribe(now -> letGo());
        // The overview changes with the model and with the tables.
        for (ObservableValue<?> source :
                List.of(editor.shown(), editor.sheet(), editor.selected(), drag, session.overview())) {
            source.subscribe((before, after) -> refresh());
        }
        reading = new Inquiry<>(
                session.thinking(),
                shown.map(glyph -> glyph.map(Dissection::code)),
                code -> session.project().models().codeReader().read(code));
        // A round or a change to a table can read the same code in another way.
        session.onChangeThroughout(reading::ask);
    }

    /** A condition on what is shown; false while the lens is closed or empty. */
    BooleanBinding holds(Predicate<Dissection> condition) {
        return Bindings.createBooleanBinding(() -> shown.get().filter(condition).isPresent(), shown, target, picked);
    }

    /** Hands over the glyph as it is stored, not as it is shown, so that quick keys never act on a stale one. */
    void withCurrent(Consumer<Dissection> use) {
        editor.inTurn(() -> dissecting(Optional.empty()).ifPresent(dissection -> session.editing()
                .run(dissection::get, glyph -> ifStillThere(glyph, () -> use.accept(glyph)))));
    }

    void apply(Edit edit) {
        editor.apply(edit);
    }

    /** Changes the glyph's analysis in the background, stores it, and selects something in the outcome. */
    void revise(Dissection glyph, UnaryOperator<Analysis> change, Function<Analysis, Target> selection) {
        session.editing()
                .run(
                        () -> change.apply(glyph.analysis()),
                        revised -> ifStillThere(
                                glyph,
                                () -> editor.apply(
                                        new Edit.SetAnalysis(glyph.line(), glyph.glyph(), revised),
                                        glyph.figure().region(),
                                        () -> {
                                            drag.set(Optional.empty());
                                            target.set(selection.apply(revised));
                                        })));
    }

    void letGo() {
        target.set(Target.NONE);
        mode.set(Mode.POINTING);
    }

    /** A click in the queue can open another sample between the steps of an edit. */
    private void ifStillThere(Dissection glyph, Runnable step) {
        Optional<Figure> now = editor.sheet()
                .get()
                .flatMap(sheet -> sheet.figure(glyph.figure().place()));
        if (now.equals(Optional.of(glyph.figure()))) {
            step.run();
        }
    }

    /** A request that has been overtaken by the time that its turn comes is skipped. */
    private void refresh() {
        int turn = asked.incrementAndGet();
        dissecting(drag.get())
                .ifPresentOrElse(
                        dissection -> session.thinking()
                                .run(
                                        () -> turn == asked.get()
                                                ? Optional.of(dissection.get())
                                                : Optional.<Dissection>empty(),
                                        found -> {
                                            if (found.isPresent()
                                                    && editor.selected().get().isPresent()) {
                                                latest.set(found);
                                            }
                                        }),
                        () -> latest.set(Optional.empty()));
    }

    private Optional<Supplier<Dissection>> dissecting(Optional<Drag> trial) {
        return editor.sheet().get().filter(sheet -> editor.shown().get()).flatMap(sheet -> sheet.figure(editor.place())
                .map(figure ->
                        () -> Dissection.of(session.project().models(), sheet, figure, trial.map(Drag::outcome))));
    }

    /** What the pointer and the side panel are for. */
    enum Mode {
        POINTING,
        /** The next line that is drawn becomes an element. */
        DRAWING,
        /** The palette is open. */
        NAMING
    }

    /** A divider of an analysis, at another x or y. */
    record Drag(Analysis from, int divider, double at) {
        Analysis outcome() {
            return from.withDivider(divider, at);
        }
    }
}
