package org.bihua.studio.makeup;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import javafx.beans.binding.BooleanBinding;
import org.bihua.engine.sample.Region;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.Element;
import org.bihua.engine.strokecode.ElementType;
import org.bihua.engine.strokecode.GlyphForm;
import org.bihua.engine.strokecode.InvalidCodeException;
import org.bihua.engine.strokecode.Point;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.actions.Group;

/** Changing the form, the dividers and the elements, and so the code. */
record CodeEdits(Lens lens) {
    /** How far a key moves a divider, as a share of the glyph's longer side. */
    private static final double NUDGE = 0.05;

    void claim(Commands commands) {
        BooleanBinding any = lens.holds(glyph -> true);
        BooleanBinding element = lens.holds(glyph -> lens.target.get().isElementOf(glyph.analysis()));
        BooleanBinding movable =
                lens.holds(glyph -> Target.allIn(glyph.analysis()).contains(lens.target.get()));
        commands.on(Action.PREVIOUS_FORM, () -> stepForm(-1)).when(any);
        commands.on(Action.NEXT_FORM, () -> stepForm(1)).when(any);
        commands.on(Action.PREVIOUS_ELEMENT, () -> stepTarget(-1)).when(any);
        commands.on(Action.NEXT_ELEMENT, () -> stepTarget(1)).when(any);
        commands.on(Action.ELEMENT_EARLIER, () -> nudge(-1)).when(movable);
        commands.on(Action.ELEMENT_LATER, () -> nudge(1)).when(movable);
        commands.on(Action.ADD_ELEMENT, this::toggleDrawing)
                .when(any)
                .checkedIf(lens.mode.isEqualTo(Lens.Mode.DRAWING));
        commands.on(Action.REMOVE_ELEMENT, this::remove).when(element);
        for (ElementType type : ElementType.values()) {
            commands.on(actionOf(type), () -> retype(type)).when(element).checkedIf(lens.holds(glyph -> selectedIn(
                            glyph)
                    .filter(selected -> selected.type() == type)
                    .isPresent()));
        }
        commands.on(Action.CONFIRM_CODE, this::confirm)
                .when(lens.holds(glyph -> glyph.makeup().coding() == null));
        commands.on(
                        Action.RESET_CODE,
                        () -> lens.withCurrent(glyph -> lens.apply(new Edit.ResetCode(glyph.line(), glyph.glyph()))))
                .when(lens.holds(glyph -> glyph.makeup().coding() != null));
    }

    static Action actionOf(ElementType type) {
        return Group.TYPES.actions().get(type.symbol() - 1);
    }

    void setForm(GlyphForm form) {
        lens.withCurrent(glyph -> lens.revise(glyph, analysis -> analysis.withForm(form), revised -> Target.NONE));
    }

    void drop(Lens.Drag drag) {
        lens.withCurrent(glyph -> {
            if (glyph.analysis().equals(drag.from())) {
                lens.revise(glyph, analysis -> drag.outcome(), revised -> Target.divider(drag.divider()));
            } else {
                lens.drag.set(Optional.empty());
            }
        });
    }

    /** Puts one element in the place of another. */
    void reorder(int from, int to) {
        lens.withCurrent(glyph -> reorder(glyph, from, to));
    }

    void add(List<Point> drawn) {
        lens.mode.set(Lens.Mode.POINTING);
        lens.withCurrent(glyph -> lens.revise(
                glyph,
                analysis -> analysis.withElement(drawn),
                revised -> Target.element((int) revised.elements().stream()
                        .takeWhile(glyph.analysis().elements()::contains)
                        .count())));
    }

    void type(String text, Runnable onValid, Consumer<InvalidCodeException> onInvalid) {
        lens.withCurrent(glyph -> {
            try {
                StrokeCode code = glyph.subStructures().parse(text);
                onValid.run();
                lens.apply(new Edit.TypeCode(glyph.line(), glyph.glyph(), code));
            } catch (InvalidCodeException invalid) {
                onInvalid.accept(invalid);
            }
        });
    }

    private void confirm() {
        lens.withCurrent(glyph -> {
            if (glyph.makeup().coding() == null) {
                lens.revise(glyph, UnaryOperator.identity(), revised -> Target.NONE);
            }
        });
    }

    private void stepForm(int direction) {
        lens.withCurrent(glyph -> {
            GlyphForm form =
                    neighbour(List.of(GlyphForm.values()), glyph.analysis().form(), direction);
            lens.revise(glyph, analysis -> analysis.withForm(form), revised -> Target.NONE);
        });
    }

    private void stepTarget(int direction) {
        // At once, so that a digit that follows quickly finds its element selected.
        lens.shown.get().ifPresent(glyph -> {
            List<Target> all = Target.allIn(glyph.analysis());
            lens.picked.set(Region.EMPTY);
            lens.target.set(all.isEmpty() ? Target.NONE : neighbour(all, lens.target.get(), direction));
        });
    }

    private void nudge(int direction) {
        lens.withCurrent(glyph -> {
            Target target = lens.target.get();
            Analysis before = glyph.analysis();
            if (target.isDividerOf(before)) {
                double at = before.cuts().get(target.index())
                        + direction * NUDGE * before.box().longerSide();
                lens.revise(glyph, analysis -> analysis.withDivider(target.index(), at), revised -> target);
            } else if (target.isElementOf(before)) {
                reorder(glyph, target.index(), target.index() + direction);
            }
        });
    }

    private void reorder(Dissection glyph, int from, int to) {
        if (from != to
                && to >= 0
                && Math.max(from, to) < glyph.analysis().elements().size()) {
            lens.revise(glyph, analysis -> analysis.withElementMoved(from, to), revised -> Target.element(to));
        }
    }

    private void toggleDrawing() {
        lens.mode.set(lens.mode.get() == Lens.Mode.DRAWING ? Lens.Mode.POINTING : Lens.Mode.DRAWING);
    }

    private void remove() {
        onElement((glyph, index) ->
                lens.revise(glyph, analysis -> analysis.withoutElement(index), revised -> Target.NONE));
    }

    private void retype(ElementType type) {
        onElement((glyph, index) ->
                lens.revise(glyph, analysis -> analysis.withType(index, type), revised -> Target.element(index)));
    }

    private void onElement(ObjIntConsumer<Dissection> effect) {
        lens.withCurrent(glyph -> selectedIn(glyph)
                .ifPresent(element -> effect.accept(glyph, lens.target.get().index())));
    }

    private Optional<Element> selectedIn(Dissection glyph) {
        return Optional.of(lens.target.get())
                .filter(target -> target.isElementOf(glyph.analysis()))
                .map(target -> glyph.analysis().elements().get(target.index()));
    }

    /** Goes round a list, starting from its nearer end if the item is not in it. */
    private static <T> T neighbour(List<T> items, T item, int direction) {
        int index = items.indexOf(item);
        return items.get(Math.floorMod(index < 0 ? Math.min(0, direction) : index + direction, items.size()));
    }
}
