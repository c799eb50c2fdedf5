package org.bihua.studio.tools;

import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.bihua.engine.sample.Region;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.canvas.Focus;
import org.bihua.studio.canvas.Place;
import org.bihua.studio.canvas.Pointer;
import org.bihua.studio.canvas.Tool;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.editor.Places;

/** The tools, and which of them is in hand. */
public final class Toolbox {
    private final Map<Action, Tool> tools;
    private final ObjectProperty<Action> chosen = new SimpleObjectProperty<>(Action.SELECT_TOOL);

    public Toolbox(Editor editor, Commands commands) {
        tools = Map.of(
                Action.SELECT_TOOL, new SelectTool(editor, commands.get(Action.EDIT_LABEL)::run),
                Action.KNIFE_TOOL, new KnifeTool(editor),
                Action.LASSO_TOOL, new LassoTool(editor, (pointer, ink) -> pick(editor, pointer, ink)),
                Action.GATHER_TOOL, new LassoTool(editor, (pointer, ink) -> gather(editor, ink)),
                Action.NOISE_TOOL, new LassoTool(editor, (pointer, ink) -> toggleNoise(editor, pointer, ink)));
        for (Action action : tools.keySet()) {
            commands.on(action, () -> chosen.set(action))
                    .when(editor.holds(sheet -> true))
                    .checkedIf(chosen.isEqualTo(action));
        }
    }

    public ObjectProperty<Action> chosen() {
        return chosen;
    }

    public ObservableValue<Tool> tool() {
        return chosen.map(tools::get);
    }

    /** Picks ink, or with Shift adds it to what is picked, and selects the glyph that it is taken from. */
    static void pick(Editor editor, Pointer pointer, Region ink) {
        Focus focus = editor.focus();
        if (pointer.shift()) {
            Region picked = focus.picked.get();
            focus.picked.set(ink.minus(picked).isEmpty() ? picked.minus(ink) : picked.union(ink));
        } else {
            editor.select(Places.holding(pointer.sheet(), ink, editor.place()));
            focus.picked.set(ink);
        }
    }

    private static void gather(Editor editor, Region ink) {
        Place to = editor.place();
        editor.apply(
                editor.selected().get().isPresent()
                        ? new Edit.MoveInk(to.line(), to.glyph(), ink)
                        : new Edit.AddGlyph(to.line(), ink),
                ink);
    }

    private static void toggleNoise(Editor editor, Pointer pointer, Region ink) {
        boolean allNoise =
                ink.minus(pointer.sheet().sample().annotation().noise()).isEmpty();
        editor.apply(allNoise ? new Edit.TakeBack(ink) : new Edit.SetAside(ink));
    }
}
