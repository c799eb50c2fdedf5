package org.bihua.projects.edit;

import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Review;

/** The edits that flag glyphs and pass judgement on a sample. */
final class ReviewEdits {
    private ReviewEdits() {}

    static void setFlag(Draft draft, Edit.SetFlag edit) {
        AnnotatedGlyph glyph = draft.glyph(edit.line(), edit.glyph());
        Flag before = glyph.flag();
        if (before == null || !before.equals(new Flag(edit.kind(), edit.remark(), before.by()))) {
            draft.describe(glyph.withFlag(new Flag(edit.kind(), edit.remark(), draft.person())));
        }
    }

    static void removeFlag(Draft draft, Edit.RemoveFlag edit) {
        draft.describe(draft.glyph(edit.line(), edit.glyph()).withFlag(null));
    }

    static void submit(Draft draft) {
        LabelEdits.confirmSample(draft);
        draft.review(Review.State.SUBMITTED, "");
    }

    static void accept(Draft draft) {
        LabelEdits.confirmSample(draft);
        draft.review(Review.State.ACCEPTED, "");
    }

    static void sendBack(Draft draft, Edit.Return edit) {
        draft.review(Review.State.RETURNED, edit.remark());
    }
}
