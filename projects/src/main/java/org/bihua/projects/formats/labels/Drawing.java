package org.bihua.projects.formats.labels;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.sample.TextLine;
import org.bihua.projects.formats.input.Numbers;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.spi.Subject;
import org.bihua.projects.formats.truth.InkShares;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;

/** Gives the zones that a label file draws on an image their ink. */
final class Drawing {
    private final Scan scan;
    private final Subject subject;
    private final Frame frame;

    Drawing(Subject subject, Frame frame) throws IOException {
        if (!(subject.handwriting() instanceof Scan image)) {
            throw new IOException("the file that it labels is not an image");
        }
        this.scan = image;
        this.subject = subject;
        this.frame = frame;
    }

    /** Of lines in reading order. */
    Truth ofLines(List<Zone> lines) throws Refusal {
        return truthOf(placed(lines));
    }

    /** The zones in the pixels of the upright image. */
    List<Zone> placed(List<Zone> zones) throws Refusal {
        return frame.place(zones, scan, subject.turn());
    }

    /** Of lines in reading order that have been {@link #placed}. */
    Truth truthOf(List<Zone> lines) {
        List<Zone> glyphs =
                lines.stream().flatMap(line -> line.glyphs().stream()).toList();
        List<Region> glyphInk = inkOf(glyphs, scan.writing());
        List<Region> otherInk = inkOf(lines, scan.writing().minus(Region.unionOf(glyphInk)));
        List<Truth.Line> found = new ArrayList<>();
        List<Zone> blank = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < lines.size(); i++) {
            Zone line = lines.get(i);
            List<Region> ink = glyphInk.subList(first, first + line.glyphs().size());
            first += ink.size();
            lineOf(line, ink, otherInk.get(i), blank).ifPresent(found::add);
        }
        report(blank);
        return found.isEmpty() ? Truth.NONE : new Truth.Lines(found);
    }

    /** Labels without ink are left out, and added to {@code blank}. */
    private Optional<Truth.Line> lineOf(Zone line, List<Region> glyphInk, Region otherInk, List<Zone> blank) {
        Region ink = Region.unionOf(glyphInk).union(otherInk);
        List<LabelledGlyph> glyphs = new ArrayList<>();
        for (int i = 0; i < glyphInk.size(); i++) {
            Zone glyph = line.glyphs().get(i);
            if (glyphInk.get(i).isEmpty()) {
                blank.add(glyph);
            } else {
                glyphs.add(new LabelledGlyph(glyphInk.get(i), glyph.text()));
            }
        }
        if (ink.isEmpty()) {
            if (glyphInk.isEmpty()) {
                blank.add(line);
            }
            return Optional.empty();
        }
        if (!glyphs.isEmpty()
                && glyphs.stream().noneMatch(glyph -> glyph.label().isEmpty())) {
            Truth.Line placed = Truths.lineOf(scan, glyphs);
            return Optional.of(new Truth.Line(new TextLine(ink, placed.place().layout()), placed.text(), glyphs));
        }
        return Optional.of(
                !glyphs.isEmpty() && line.text().isEmpty()
                        ? Truths.unreadLineOf(
                                scan, glyphs.stream().map(LabelledGlyph::region).toList())
                        : Truths.lineOf(scan, ink, line.text()));
    }

    private List<Region> inkOf(List<Zone> zones, Region available) {
        return InkShares.of(scan, available, zones.stream().map(Zone::outline).toList());
    }

    /** An empty box without a label is no loss. */
    private void report(List<Zone> blank) {
        blank.removeIf(zone -> zone.text().isEmpty());
        if (!blank.isEmpty()) {
            Zone first = blank.get(0);
            String cause = String.format(
                    Locale.ROOT,
                    "labels with no ink of their own were left out: %d, the first being %s at %.0f, %.0f",
                    blank.size(),
                    Numbers.quoted(first.text()),
                    first.box().x(),
                    first.box().y());
            subject.problems().accept(new Refusal(Reason.NO_INK, cause, blank.size()));
        }
    }
}
