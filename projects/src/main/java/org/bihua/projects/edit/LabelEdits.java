package org.bihua.projects.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bihua.engine.decode.CannotFitException;
import org.bihua.engine.decode.Glyph;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Transcript;
import org.bihua.projects.edit.EditRefusedException.Reason;
import org.bihua.projects.proposals.Holds;

/** The edits that say what ink means, and vouch for it. */
final class LabelEdits {
    private static final int MAX_LABEL_LENGTH = 32;

    /** No white space, control character or half of a surrogate pair. */
    private static final Pattern LABEL =
            Pattern.compile("[^\\p{IsWhite_Space}\\p{Cc}\\p{Cs}]{1," + MAX_LABEL_LENGTH + "}");

    private LabelEdits() {}

    static void label(Draft draft, Edit.Label edit) {
        AnnotatedGlyph glyph = draft.glyph(edit.line(), edit.glyph());
        String label = edit.label().strip();
        if (!LABEL.matcher(label).matches()) {
            throw new EditRefusedException(
                    Reason.BAD_LABEL, "A label is 1 to " + MAX_LABEL_LENGTH + " characters, without spaces.");
        }
        if (vouchedFor(glyph) && glyph.label().equals(label)) {
            return;
        }
        Provenance person = draft.person();
        Line before = draft.line(edit.line());
        Line after = Draft.spliced(
                before,
                edit.glyph(),
                1,
                new AnnotatedGlyph(
                        glyph.region(), label, glyph.candidates(), false, glyph.boundaryBy(), person, person));
        Transcript transcript = before.transcript();
        boolean followed = transcript != null && transcript.text().equals(before.text());
        draft.revise(edit.line(), followed ? after.withTranscript(new Transcript(after.text(), person)) : after);
    }

    static void confirmGlyph(Draft draft, Edit.ConfirmGlyph edit) {
        AnnotatedGlyph confirmed = confirmed(draft, draft.glyph(edit.line(), edit.glyph()));
        draft.set(edit.line(), Draft.spliced(draft.line(edit.line()), edit.glyph(), 1, confirmed));
    }

    static void confirmLine(Draft draft, Edit.ConfirmLine edit) {
        Line line = draft.line(edit.line());
        if (line.glyphs().isEmpty()) {
            // To confirm that a line has no glyphs is to say that its ink is not writing.
            draft.setNoise(draft.noise().union(line.region()));
        }
        draft.set(
                edit.line(),
                line.withGlyphs(line.glyphs().stream()
                        .map(glyph -> confirmed(draft, glyph))
                        .toList()));
    }

    static void confirmSample(Draft draft) {
        for (int line = 0; line < draft.lineCount(); line++) {
            confirmLine(draft, new Edit.ConfirmLine(line));
        }
    }

    static void unconfirm(Draft draft, Edit.Unconfirm edit) {
        AnnotatedGlyph open = draft.glyph(edit.line(), edit.glyph()).withConfirmation(null);
        draft.set(edit.line(), Draft.spliced(draft.line(edit.line()), edit.glyph(), 1, open));
    }

    static void transcribe(Draft draft, Edit.Transcribe edit) {
        Line line = draft.line(edit.line());
        Transcript transcript = new Transcript(edit.text(), draft.person());
        if (transcript.text().isEmpty()) {
            if (line.transcript() != null) {
                draft.revise(edit.line(), Holds.loosened(line).withTranscript(null));
            }
            return;
        }
        try {
            Line open = Holds.loosened(withoutContradicted(draft, line, transcript.characters()));
            draft.set(edit.line(), draft.read(open.withTranscript(transcript)));
        } catch (CannotFitException e) {
            throw new EditRefusedException(Reason.CANNOT_FIT, "The transcript does not fit: " + e.getMessage());
        }
    }

    /** A text with a character for each glyph corrects even confirmed labels, which then need confirming again. */
    private static Line withoutContradicted(Draft draft, Line line, List<String> labels) {
        Line open = line;
        for (int i = 0; i < labels.size() && labels.size() == line.glyphs().size(); i++) {
            AnnotatedGlyph glyph = line.glyphs().get(i);
            if (glyph.confirmed() && !glyph.label().equals(labels.get(i))) {
                open = Draft.spliced(open, i, 1, Holds.unlabelled(glyph.region(), draft.person()));
            }
        }
        return open;
    }

    static void takeReading(Draft draft, Edit.TakeReading edit) {
        Line line = draft.line(edit.line());
        Region free = line.region().minus(draft.noise());
        List<AnnotatedGlyph> glyphs = new ArrayList<>();
        for (Glyph glyph : edit.reading().glyphs()) {
            if (glyph.region().isEmpty() || !glyph.region().minus(free).isEmpty()) {
                throw outOfDate();
            }
            free = free.minus(glyph.region());
            glyphs.add(taken(draft, line, glyph));
        }
        if (line.glyphs().stream().anyMatch(glyph -> glyph.confirmed() && !glyphs.contains(glyph))) {
            throw outOfDate();
        }
        Transcript transcript = line.transcript();
        boolean followed =
                transcript != null && transcript.text().equals(edit.reading().text());
        draft.set(edit.line(), line.withGlyphs(glyphs).withTranscript(followed ? transcript : null));
    }

    /** What the reading changes is the person's choice, and is held from now on. */
    private static AnnotatedGlyph taken(Draft draft, Line line, Glyph glyph) {
        Optional<AnnotatedGlyph> sameInk = line.glyphs().stream()
                .filter(old -> old.region().equals(glyph.region()))
                .findFirst();
        return sameInk.filter(old -> old.label().equals(glyph.label()))
                .orElseGet(() -> new AnnotatedGlyph(
                        glyph.region(),
                        glyph.label(),
                        glyph.candidates(),
                        glyph.unseen(),
                        sameInk.map(AnnotatedGlyph::boundaryBy).orElse(draft.person()),
                        draft.person(),
                        null));
    }

    private static EditRefusedException outOfDate() {
        return new EditRefusedException(Reason.CANNOT_FIT, "That reading no longer agrees with the line.");
    }

    static void readAgain(Draft draft, Edit.ReadAgain edit) {
        Line line = draft.line(edit.line());
        Line kept = Holds.keeping(line, AnnotatedGlyph::described);
        draft.revise(edit.line(), kept.withTranscript(null));
    }

    private static AnnotatedGlyph confirmed(Draft draft, AnnotatedGlyph glyph) {
        return vouchedFor(glyph) ? glyph : glyph.withConfirmation(draft.person());
    }

    /** Nobody has looked at a glyph that was confirmed in bulk, so confirming it again says more. */
    private static boolean vouchedFor(AnnotatedGlyph glyph) {
        return glyph.confirmed() && !(glyph.confirmedBy() instanceof Provenance.Bulk);
    }
}
