package org.bihua.studio.tools;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import org.bihua.engine.sample.Region;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.canvas.Feedback;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Pointer;
import org.bihua.studio.canvas.Sheet;
import org.bihua.studio.canvas.Tool;
import org.bihua.studio.editor.Editor;

/** A press on ink. A drag carries its piece, or all the picked ink, to another glyph; a click selects or picks. */
final class Carry implements Tool.Gesture {
    private final Editor editor;
    private final Point2D start;
    private final Optional<Figure> owner;
    private final Region piece;
    private final Region load;

    Carry(Editor editor, Pointer pointer, Sheet.Hit hit) {
        this.editor = editor;
        start = pointer.at();
        owner = pointer.sheet().ownerOf(hit);
        piece = pointer.sheet().pieceOf(hit);
        Region picked = editor.focus().picked.get();
        load = picked.contains(hit.unit()) ? picked : piece;
    }

    @Override
    public Feedback drag(Pointer pointer) {
        List<Feedback.Tint> tints = target(pointer).map(figure -> new Feedback.Tint(load, figure.place())).stream()
                .toList();
        return new Feedback(tints, List.of(), load, pointer.at().subtract(start));
    }

    @Override
    public void drop(Pointer pointer) {
        target(pointer)
                .map(Figure::place)
                .ifPresent(to -> editor.apply(new Edit.MoveInk(to.line(), to.glyph(), load), load));
    }

    /** The first click on a glyph selects it, and the next picks the piece. */
    @Override
    public void click(Pointer pointer) {
        owner.map(Figure::place)
                .filter(place -> !pointer.shift() && !place.equals(editor.place()))
                .ifPresentOrElse(editor::select, () -> Toolbox.pick(editor, pointer, piece));
    }

    private Optional<Figure> target(Pointer pointer) {
        return pointer.labelled()
                .or(() -> pointer.sheet().figureAround(pointer.at(), pointer.reach()))
                .filter(figure -> !load.minus(figure.region()).isEmpty());
    }
}
