package org.bihua.studio.editor;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.bihua.engine.sample.Region;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Command;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Row;
import org.bihua.studio.canvas.Sheet;

/** Claims actions that work on the open sample. Each waits its turn, and then checks again that it makes sense. */
public record Claims(Editor editor, Commands commands) {
    public Command on(Action action, Predicate<Sheet> condition, Consumer<Sheet> effect) {
        return commands.on(
                        action,
                        () -> editor.inTurn(
                                () -> editor.sheet().get().filter(condition).ifPresent(effect)))
                .when(editor.holds(condition));
    }

    Command on(Action action, Consumer<Sheet> effect) {
        return on(action, sheet -> true, effect);
    }

    /** An action that needs a glyph, so many places on from the selected one. */
    public void onGlyph(Action action, int offset, Consumer<Figure> effect) {
        on(action, sheet -> figure(sheet, offset).isPresent(), sheet -> figure(sheet, offset)
                .ifPresent(effect));
    }

    public Optional<Figure> figure(Sheet sheet, int offset) {
        return sheet.figure(editor.place().moved(offset));
    }

    Row row(Sheet sheet) {
        return sheet.row(editor.place());
    }

    Region picked() {
        return editor.focus().picked.get();
    }
}
