package org.bihua.projects.edit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.layout.LineFinder;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Transcript;
import org.bihua.projects.edit.EditRefusedException.Reason;
import org.bihua.projects.pretrained.Pretrained;
import org.bihua.projects.proposals.Holds;

/** The edits that change a sample's lines, and how they are read. */
final class LineEdits {
    private LineEdits() {}

    static void addLine(Draft draft, Edit.AddLine edit) {
        checkLayout(draft, edit.layout() == Layout.OVERLAID);
        Region ink = InkMoves.checked(draft, edit.ink());
        Line line = new Line(ink, edit.layout(), List.of(), null);
        for (Line old : linesOf(draft)) {
            for (AnnotatedGlyph glyph : heldIn(old)) {
                line = glyph.region().minus(ink).isEmpty() ? InkMoves.with(draft, line, glyph) : line;
            }
        }
        InkMoves.release(draft, ink);
        double position = positionOf(draft, ink, edit.layout());
        int place = (int) linesOf(draft).stream()
                .takeWhile(old -> old.region().isEmpty() || positionOf(draft, old.region(), edit.layout()) <= position)
                .count();
        draft.reviseLines(place, 0, List.of(line));
    }

    static void splitLine(Draft draft, Edit.SplitLine edit) {
        Line line = draft.line(edit.line()).withTranscript(null);
        Region first = InkMoves.firstPart(line.region(), edit.first());
        Region second = line.region().minus(first);
        draft.reviseLines(edit.line(), 1, List.of(part(line, first), part(line, second)));
    }

    /** A glyph that the split goes through loses its label: neither half is that character. */
    private static Line part(Line line, Region ink) {
        List<AnnotatedGlyph> whole = line.glyphs().stream()
                .filter(glyph -> glyph.region().minus(ink).isEmpty())
                .toList();
        return new Line(ink, line.layout(), whole, null);
    }

    static void joinLines(Draft draft, Edit.JoinLines edit) {
        Line first = draft.line(edit.line());
        Line second = draft.line(edit.line() + 1);
        Layout layout = first.layout() == Layout.CHARACTER ? second.layout() : first.layout();
        List<AnnotatedGlyph> glyphs =
                Stream.concat(first.glyphs().stream(), second.glyphs().stream()).toList();
        draft.reviseLines(
                edit.line(), 2, List.of(new Line(first.region().union(second.region()), layout, glyphs, null)));
    }

    static void moveLine(Draft draft, Edit.MoveLine edit) {
        draft.line(edit.line());
        draft.line(edit.to());
        draft.moveLine(edit.line(), edit.to());
    }

    static void setLayout(Draft draft, Edit.SetLayout edit) {
        checkLayout(draft, edit.layout() == Layout.OVERLAID);
        Line line = draft.line(edit.line());
        if (line.layout() != edit.layout()) {
            draft.revise(
                    edit.line(), laidOut(new Line(line.region(), edit.layout(), line.glyphs(), line.transcript())));
        }
    }

    static void setKind(Draft draft, Edit.SetKind edit) {
        checkLayout(draft, edit.kind() == SampleKind.OVERLAID);
        List<Line> before = linesOf(draft);
        List<Line> found = LineFinder.find(draft.handwriting(), edit.kind(), Pretrained.network()).stream()
                .map(Line::unread)
                .toList();
        draft.reviseLines(0, before.size(), found);
        for (Line old : before) {
            heldIn(old).forEach(glyph -> carryOver(draft, glyph));
        }
        for (int index = 0; index < found.size(); index++) {
            Transcript transcript =
                    before.size() == found.size() ? before.get(index).transcript() : null;
            draft.revise(index, laidOut(draft.line(index).withTranscript(transcript)));
        }
    }

    static void setLanguage(Draft draft, Edit.SetLanguage edit) {
        draft.setLanguage(edit.language());
        draft.reviseLines(0, draft.lineCount(), linesOf(draft));
    }

    /** Puts a glyph, whole, into the line that has most of its ink. */
    private static void carryOver(Draft draft, AnnotatedGlyph glyph) {
        int home = IntStream.range(0, draft.lineCount())
                .boxed()
                .max(Comparator.comparingInt(line ->
                        draft.line(line).region().intersection(glyph.region()).size()))
                .orElseThrow();
        InkMoves.release(draft, glyph.region());
        draft.revise(home, InkMoves.with(draft, draft.line(home), glyph));
    }

    /** To call a line one character overrules its division into several. */
    private static Line laidOut(Line line) {
        boolean divided =
                line.glyphs().stream().anyMatch(glyph -> !glyph.region().equals(line.region()));
        if (line.layout() != Layout.CHARACTER) {
            return line;
        }
        return line.withGlyphs(divided ? List.of() : line.glyphs()).withTranscript(null);
    }

    private static List<AnnotatedGlyph> heldIn(Line line) {
        return line.glyphs().stream()
                .filter(glyph -> Holds.boundary(line, glyph))
                .toList();
    }

    private static List<Line> linesOf(Draft draft) {
        return IntStream.range(0, draft.lineCount()).mapToObj(draft::line).toList();
    }

    /** Rows follow each other downwards, and columns to the left. */
    private static double positionOf(Draft draft, Region ink, Layout layout) {
        Box box = draft.handwriting().boundsOf(ink);
        return layout == Layout.VERTICAL ? -box.centreX() : box.centreY();
    }

    private static void checkLayout(Draft draft, boolean overlaid) {
        if (overlaid && draft.handwriting() instanceof Scan) {
            throw new EditRefusedException(Reason.WRONG_LAYOUT, "Only ink can be read as overlaid.");
        }
    }
}
