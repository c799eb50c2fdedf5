package org.bihua.studio.tools;

import java.util.List;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;
import org.bihua.studio.canvas.Feedback;
import org.bihua.studio.canvas.Handle;
import org.bihua.studio.canvas.Pointer;
import org.bihua.studio.canvas.Row;
import org.bihua.studio.canvas.Tool;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.editor.Splits;

/** Drags the boundary between two glyphs. Dragging it right through one of them joins the two. */
final class BoundaryDrag implements Tool.Gesture {
    private final Editor editor;
    private final Handle handle;
    private final Splits splits;

    BoundaryDrag(Editor editor, Handle handle, Pointer start) {
        this.editor = editor;
        this.handle = handle;
        this.splits = new Splits(start.sheet(), handle.row());
    }

    @Override
    public Feedback drag(Pointer pointer) {
        Row row = handle.row();
        Box band = row.along(row.box());
        double position = row.along(pointer.at());
        return Feedback.ofBoundary(
                handle,
                splits.dragged(handle, position),
                List.of(
                        row.point(position, band.y() - pointer.reach()),
                        row.point(position, band.bottom() + pointer.reach())));
    }

    @Override
    public void drop(Pointer pointer) {
        Region first = splits.dragged(handle, handle.row().along(pointer.at()));
        Splits.moving(handle, first).ifPresent(edit -> editor.apply(edit, first));
    }

    @Override
    public void click(Pointer pointer) {
        editor.select(handle.before().place());
    }
}
