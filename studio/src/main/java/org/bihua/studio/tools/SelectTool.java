package org.bihua.studio.tools;

import java.util.Optional;
import javafx.scene.Cursor;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Pointer;
import org.bihua.studio.canvas.Sheet;
import org.bihua.studio.canvas.Tool;
import org.bihua.studio.editor.Editor;

/** Selects glyphs, drags boundaries, and carries a piece from one glyph to another. */
final class SelectTool implements Tool {
    private final Editor editor;
    private final Runnable editLabel;

    SelectTool(Editor editor, Runnable editLabel) {
        this.editor = editor;
        this.editLabel = editLabel;
    }

    @Override
    public Cursor cursor(Pointer pointer) {
        return pointer.handle()
                .map(handle -> handle.row().vertical() ? Cursor.V_RESIZE : Cursor.H_RESIZE)
                .orElseGet(() ->
                        pointer.labelled().isPresent() || inkAt(pointer).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
    }

    @Override
    public Optional<Gesture> press(Pointer pointer) {
        if (pointer.labelled().isPresent()) {
            editor.select(pointer.labelled().get().place());
            if (pointer.clicks() > 1) {
                editLabel.run();
            }
            return Optional.empty();
        }
        if (pointer.handle().isPresent()) {
            return Optional.of(new BoundaryDrag(editor, pointer.handle().get(), pointer));
        }
        Optional<Gesture> carry = inkAt(pointer).map(hit -> new Carry(editor, pointer, hit));
        if (carry.isEmpty()) {
            editor.select(pointer.sheet()
                    .figureAround(pointer.at(), pointer.reach())
                    .map(Figure::place)
                    .orElse(editor.place()));
        }
        return carry;
    }

    private Optional<Sheet.Hit> inkAt(Pointer pointer) {
        return pointer.sheet().inkAt(pointer.at(), pointer.reach(), editor.place());
    }
}
