package org.bihua.studio.pad;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.proposals.Proposer;
import org.bihua.studio.editor.Inquiry;
import org.bihua.studio.session.Session;

/** The strokes on the pad, and what the model makes of them. */
public final class Pad {
    final ObjectProperty<Layout> layout = new SimpleObjectProperty<>();
    final ObjectProperty<List<Stroke>> strokes = new SimpleObjectProperty<>(List.of());

    /** The newest reading. It may lag a stroke behind, rather than flicker. */
    final ObjectProperty<Reading> reading = new SimpleObjectProperty<>(Reading.EMPTY);

    private final Inquiry<Writing, Reading> inquiry;

    public Pad(Session session, Layout firstLayout) {
        layout.set(firstLayout);
        inquiry = new Inquiry<>(
                session.thinking(),
                Bindings.createObjectBinding(
                        () -> Optional.of(new Writing(ink(), layout.get()))
                                .filter(writing -> !strokes.get().isEmpty()),
                        strokes,
                        layout),
                writing -> Proposer.recognizerOf(session.project().models()).read(writing.ink(), writing.layout()));
        inquiry.answer().subscribe(found -> found.ifPresent(reading::set));
    }

    public ReadOnlyObjectProperty<Reading> reading() {
        return reading;
    }

    public BooleanBinding blank() {
        return strokes.isEqualTo(List.of());
    }

    Ink ink() {
        return Ink.of(strokes.get());
    }

    void add(Stroke stroke) {
        strokes.set(Stream.concat(strokes.get().stream(), Stream.of(stroke)).toList());
    }

    void removeLast() {
        strokes.set(strokes.get().subList(0, Math.max(0, strokes.get().size() - 1)));
    }

    public void clear() {
        strokes.set(List.of());
        reading.set(Reading.EMPTY);
    }

    private record Writing(Ink ink, Layout layout) {}
}
