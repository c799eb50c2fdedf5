package org.bihua.projects.edit;

import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.sample.Region;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Coding;
import org.bihua.projects.annotation.Makeup;
import org.bihua.projects.annotation.Part;
import org.bihua.projects.edit.EditRefusedException.Reason;
import org.jspecify.annotations.Nullable;

/** The edits that name a glyph's parts and set its stroke code. */
final class MakeupEdits {
    private MakeupEdits() {}

    static void namePart(Draft draft, Edit.NamePart edit) {
        AnnotatedGlyph glyph = draft.glyph(edit.line(), edit.glyph());
        Region ink = InkMoves.nonEmpty(edit.ink().intersection(glyph.region()));
        if (edit.name().isBlank()) {
            throw new EditRefusedException(Reason.BAD_LABEL, "A part needs a name.");
        }
        List<Part> parts = new ArrayList<>();
        for (Part part : glyph.makeup().parts()) {
            if (part.region().equals(ink) && part.name().equals(edit.name())) {
                return;
            }
            Region rest = part.region().minus(ink);
            boolean redrawn = part.name().equals(edit.name()) && part.region().intersects(ink);
            if (!rest.isEmpty() && !redrawn) {
                parts.add(new Part(part.name(), rest, part.by()));
            }
        }
        parts.add(new Part(edit.name(), ink, draft.person()));
        draft.describe(glyph.withMakeup(glyph.makeup().withParts(parts)));
    }

    static void removePart(Draft draft, Edit.RemovePart edit) {
        AnnotatedGlyph glyph = draft.glyph(edit.line(), edit.glyph());
        List<Part> parts = new ArrayList<>(glyph.makeup().parts());
        parts.remove(Draft.at(parts, edit.part(), "part"));
        draft.describe(glyph.withMakeup(glyph.makeup().withParts(parts)));
    }

    static void dismissPart(Draft draft, Edit.DismissPart edit) {
        AnnotatedGlyph glyph = draft.glyph(edit.line(), edit.glyph());
        if (glyph.makeup().dismissedBy() == null) {
            draft.describe(glyph.withMakeup(glyph.makeup().withDismissal(draft.person())));
        }
    }

    static void setAnalysis(Draft draft, Edit.SetAnalysis edit) {
        code(draft, draft.glyph(edit.line(), edit.glyph()), edit.analysis(), null);
    }

    static void typeCode(Draft draft, Edit.TypeCode edit) {
        AnnotatedGlyph glyph = draft.glyph(edit.line(), edit.glyph());
        Coding before = glyph.makeup().coding();
        Analysis analysis = before == null ? Analysis.of(draft.handwriting(), glyph.region()) : before.analysis();
        code(draft, glyph, analysis, edit.code());
    }

    static void resetParts(Draft draft, Edit.ResetParts edit) {
        AnnotatedGlyph glyph = draft.glyph(edit.line(), edit.glyph());
        draft.describe(glyph.withMakeup(Makeup.NONE.withCoding(glyph.makeup().coding())));
    }

    static void resetCode(Draft draft, Edit.ResetCode edit) {
        AnnotatedGlyph glyph = draft.glyph(edit.line(), edit.glyph());
        draft.describe(glyph.withMakeup(glyph.makeup().withCoding(null)));
    }

    private static void code(Draft draft, AnnotatedGlyph glyph, Analysis analysis, @Nullable StrokeCode typed) {
        Coding before = glyph.makeup().coding();
        if (before == null || !before.equals(new Coding(analysis, typed, before.by()))) {
            draft.describe(glyph.withMakeup(glyph.makeup().withCoding(new Coding(analysis, typed, draft.person()))));
        }
    }
}
