package org.bihua.projects.edit;

import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.proposals.Holds;

/** The edits that change which ink is in which glyph. */
final class BoundaryEdits {
    private BoundaryEdits() {}

    static void moveBoundary(Draft draft, Edit.MoveBoundary edit) {
        AnnotatedGlyph before = draft.glyph(edit.line(), edit.glyph());
        AnnotatedGlyph after = draft.glyph(edit.line(), edit.glyph() + 1);
        Region both = before.region().union(after.region());
        Region first = InkMoves.firstPart(both, edit.first());
        if (!first.equals(before.region())) {
            replace(
                    draft,
                    edit.line(),
                    edit.glyph(),
                    2,
                    InkMoves.reshaped(draft, before, first),
                    InkMoves.reshaped(draft, after, both.minus(first)));
        }
    }

    static void cut(Draft draft, Edit.Cut edit) {
        Region whole = draft.glyph(edit.line(), edit.glyph()).region();
        Region first = InkMoves.firstPart(whole, edit.first());
        replace(draft, edit.line(), edit.glyph(), 1, drawn(draft, first), drawn(draft, whole.minus(first)));
    }

    static void join(Draft draft, Edit.Join edit) {
        Region first = draft.glyph(edit.line(), edit.glyph()).region();
        Region second = draft.glyph(edit.line(), edit.glyph() + 1).region();
        replace(draft, edit.line(), edit.glyph(), 2, drawn(draft, first.union(second)));
    }

    static void moveInk(Draft draft, Edit.MoveInk edit) {
        AnnotatedGlyph target = draft.glyph(edit.line(), edit.glyph());
        Region more = InkMoves.checked(draft, edit.ink()).minus(target.region());
        if (more.isEmpty()) {
            return;
        }
        InkMoves.release(draft, more);
        Line line = draft.line(edit.line());
        AnnotatedGlyph grown = InkMoves.reshaped(draft, target, target.region().union(more));
        Line changed = Draft.spliced(line, line.glyphs().indexOf(target), 1, grown);
        draft.revise(edit.line(), InkMoves.withRegion(changed, line.region().union(more)));
    }

    static void addGlyph(Draft draft, Edit.AddGlyph edit) {
        Region ink = InkMoves.checked(draft, edit.ink());
        InkMoves.release(draft, ink);
        draft.revise(edit.line(), InkMoves.with(draft, draft.line(edit.line()), drawn(draft, ink)));
    }

    static void delete(Draft draft, Edit.Delete edit) {
        setAside(draft, new Edit.SetAside(draft.glyph(edit.line(), edit.glyph()).region()));
    }

    static void setAside(Draft draft, Edit.SetAside edit) {
        Region ink = InkMoves.checked(draft, edit.ink()).minus(draft.noise());
        draft.setNoise(draft.noise().union(ink));
        reviseLinesWith(draft, ink);
    }

    static void takeBack(Draft draft, Edit.TakeBack edit) {
        Region ink = InkMoves.nonEmpty(edit.ink().intersection(draft.noise()));
        draft.setNoise(draft.noise().minus(ink));
        reviseLinesWith(draft, ink);
    }

    private static void reviseLinesWith(Draft draft, Region ink) {
        for (int index = 0; index < draft.lineCount(); index++) {
            if (draft.line(index).region().intersects(ink)) {
                draft.revise(index, InkMoves.without(draft, draft.line(index), ink));
            }
        }
    }

    private static AnnotatedGlyph drawn(Draft draft, Region ink) {
        return Holds.unlabelled(ink, draft.person());
    }

    private static void replace(Draft draft, int line, int from, int count, AnnotatedGlyph... glyphs) {
        draft.revise(line, Draft.spliced(draft.line(line), from, count, glyphs));
    }
}
