package org.bihua.studio.editor;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.decode.Explanation;
import org.bihua.engine.decode.Reading;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.actions.Group;
import org.bihua.studio.session.Session;

/** What the model has to say about the selection: a glyph's candidates, a line's other readings, and why. */
public final class Insights {
    private static final int READINGS_SHOWN = 6;

    private final Editor editor;
    private final Session session;
    private final ObjectProperty<Panel> panel = new SimpleObjectProperty<>(Panel.NONE);
    private final ObservableValue<Optional<List<Candidate>>> candidates;
    private final Inquiry<LineOf, List<Reading>> readings;
    private final Inquiry<LineOf, Explained> explanation;

    public Insights(Session session, Editor editor, Commands commands) {
        this.editor = editor;
        this.session = session;
        // A proposal brings its candidates, so those need not wait for the model.
        Inquiry<GlyphOf, List<Candidate>> classified = new Inquiry<>(
                session.thinking(),
                Bindings.createObjectBinding(
                        () -> selectedGlyph()
                                .filter(asked -> asked.glyph().candidates().isEmpty()),
                        editor.selected()),
                asked -> session.project().candidates(asked.sample(), asked.glyph()));
        candidates = Bindings.createObjectBinding(
                () -> editor.selected()
                        .get()
                        .map(figure -> figure.glyph().candidates())
                        .filter(stored -> !stored.isEmpty())
                        .or(classified.answer()::get),
                editor.selected(),
                classified.answer());
        readings = new Inquiry<>(session.thinking(), lineWhile(Panel.READINGS), asked -> session.project()
                .readings(asked.sample(), asked.line(), READINGS_SHOWN));
        explanation = new Inquiry<>(
                session.thinking(),
                lineWhile(Panel.WHY),
                asked -> new Explained(
                        asked.sample(), asked.line(), session.project().explain(asked.sample(), asked.line())));
        readings.answer().subscribe((before, after) -> editor.preview().set(Optional.empty()));
        new Forethought(session).follow(editor);
        claim(new Claims(editor, commands));
    }

    public ObjectProperty<Panel> panel() {
        return panel;
    }

    public ObservableValue<Optional<List<Candidate>>> candidates() {
        return candidates;
    }

    public ReadOnlyObjectProperty<Optional<List<Reading>>> readings() {
        return readings.answer();
    }

    public ReadOnlyObjectProperty<Optional<Explained>> explanation() {
        return explanation.answer();
    }

    /** Sets the selected glyph's label, which confirms it. */
    public void label(String label) {
        editor.inTurn(() -> editor.apply(
                new Edit.Label(editor.place().line(), editor.place().glyph(), label)));
    }

    public void take(Reading reading) {
        editor.apply(new Edit.TakeReading(editor.place().line(), reading));
    }

    private void claim(Claims claims) {
        List<Action> digits = Group.CANDIDATES.actions();
        for (Action digit : digits) {
            claims.onGlyph(digit, 0, figure -> pick(digits.indexOf(digit)));
        }
        claims.on(Action.READINGS, sheet -> toggle(Panel.READINGS)).checkedIf(panel.isEqualTo(Panel.READINGS));
        claims.on(Action.WHY, sheet -> toggle(Panel.WHY)).checkedIf(panel.isEqualTo(Panel.WHY));
        claims.on(Action.LENS, sheet -> toggle(Panel.LENS)).checkedIf(panel.isEqualTo(Panel.LENS));
        claims.on(Action.PREVIOUS_READING, sheet -> preview(-1));
        claims.on(Action.NEXT_READING, sheet -> preview(1));
        claims.commands()
                .on(Action.TAKE_READING, () -> editor.preview().get().ifPresent(this::take))
                .when(editor.preview().map(Optional::isPresent));
    }

    /** Asks the project rather than the inspector, which lags behind quick keys. */
    private void pick(int rank) {
        selectedGlyph().ifPresent(asked -> session.editing()
                .run(() -> session.project().candidates(asked.sample(), asked.glyph()), found -> {
                    if (rank < found.size()) {
                        editor.apply(new Edit.Label(
                                editor.place().line(),
                                editor.place().glyph(),
                                found.get(rank).label()));
                    }
                }));
    }

    private void preview(int direction) {
        panel.set(Panel.READINGS);
        readings().get().filter(found -> !found.isEmpty()).ifPresent(found -> {
            int current = editor.preview().get().map(found::indexOf).orElse(0);
            editor.preview().set(Optional.of(found.get(Math.floorMod(current + direction, found.size()))));
        });
    }

    private void toggle(Panel wanted) {
        panel.set(panel.get() == wanted ? Panel.NONE : wanted);
    }

    private Optional<GlyphOf> selectedGlyph() {
        return editor.selected()
                .get()
                .flatMap(figure -> editor.sheet().get().map(sheet -> new GlyphOf(sheet.sample(), figure.glyph())));
    }

    private ObjectBinding<Optional<LineOf>> lineWhile(Panel shown) {
        return Bindings.createObjectBinding(
                () -> editor.sheet()
                        .get()
                        .filter(sheet -> panel.get() == shown)
                        .map(sheet -> new LineOf(
                                sheet.sample(), sheet.row(editor.place()).index())),
                editor.sheet(),
                editor.focus().place,
                panel);
    }

    /** What is shown under the canvas or, for the lens, in its place. */
    public enum Panel {
        NONE,
        READINGS,
        WHY,
        LENS
    }

    /** An explanation, and the line that it explains. */
    public record Explained(Sample sample, int line, Explanation explanation) {}

    private record GlyphOf(Sample sample, AnnotatedGlyph glyph) {}

    private record LineOf(Sample sample, int line) {}
}
