package org.bihua.studio.makeup;

import java.util.Optional;
import org.bihua.engine.sample.Region;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;

/** Naming, confirming and removing parts. */
record PartEdits(Lens lens) {
    void claim(Commands commands) {
        commands.on(Action.CONFIRM_PART, this::confirm)
                .when(lens.holds(glyph -> glyph.proposal().isPresent()));
        commands.on(
                        Action.REMOVE_PART,
                        () -> lens.withCurrent(glyph -> meant(glyph).ifPresent(part -> remove(glyph, part))))
                .when(lens.holds(glyph -> meant(glyph).isPresent()));
        commands.on(
                        Action.RESET_PARTS,
                        () -> lens.withCurrent(glyph -> lens.apply(new Edit.ResetParts(glyph.line(), glyph.glyph()))))
                .when(lens.holds(glyph -> !glyph.makeup().withCoding(null).isEmpty()));
    }

    /** Names the picked ink. */
    void name(String name) {
        Region ink = lens.picked.get();
        lens.mode.set(Lens.Mode.POINTING);
        lens.withCurrent(glyph -> lens.apply(new Edit.NamePart(glyph.line(), glyph.glyph(), name, ink)));
    }

    void confirm() {
        lens.withCurrent(glyph -> glyph.proposal()
                .ifPresent(part ->
                        lens.apply(new Edit.NamePart(glyph.line(), glyph.glyph(), part.name(), part.region()))));
    }

    void remove(ShownPart part) {
        lens.withCurrent(glyph -> {
            if (glyph.parts().contains(part)) {
                remove(glyph, part);
            }
        });
    }

    private void remove(Dissection glyph, ShownPart part) {
        lens.apply(
                part.proposed()
                        ? new Edit.DismissPart(glyph.line(), glyph.glyph())
                        : new Edit.RemovePart(
                                glyph.line(), glyph.glyph(), glyph.parts().indexOf(part)));
    }

    /** The part whose ink is picked. With none picked it is the last, which is the proposal if there is one. */
    private Optional<ShownPart> meant(Dissection glyph) {
        return lens.picked.get().isEmpty()
                ? glyph.parts().stream().reduce((earlier, later) -> later)
                : glyph.partWith(lens.picked.get());
    }
}
