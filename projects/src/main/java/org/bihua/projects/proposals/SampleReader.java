package org.bihua.projects.proposals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bihua.engine.Recognizer;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.decode.CannotFitException;
import org.bihua.engine.decode.Explanation;
import org.bihua.engine.decode.Glyph;
import org.bihua.engine.decode.LineReader;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.TextLine;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Makeup;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Transcript;
import org.jspecify.annotations.Nullable;

/** Reads the lines of one sample. It remembers the last one, so reading that again after a fix is quick. */
public final class SampleReader {
    /** Ink that is no longer or taller than this, against its other side, may be characters on top of each other. */
    private static final double SQUARISH = 1.5;

    private static final String UNREADABLE = "\uFFFD";

    private final Recognizer recognizer;
    private final int version;
    private final Handwriting handwriting;
    private @Nullable TextLine lastLine;
    private @Nullable LineReader lastReader;

    SampleReader(Recognizer recognizer, int version, Handwriting handwriting) {
        this.recognizer = recognizer;
        this.version = version;
        this.handwriting = handwriting;
    }

    /** Reads a line around what is held in it; throws {@link CannotFitException} if its transcript cannot fit. */
    public synchronized Line read(Line given, Region noise) {
        Line line = withRoomForGlyphs(given, noise);
        Transcript transcript = line.transcript();
        boolean settled = line.glyphs().stream().allMatch(glyph -> glyph.confirmed() || !Holds.boundary(line, glyph))
                && Holds.freeInk(line, noise).isEmpty()
                && (transcript == null || transcript.text().equals(line.text()));
        if (settled) {
            return line;
        }
        Map<Region, AnnotatedGlyph> held = new HashMap<>();
        line.glyphs().stream()
                .filter(glyph -> Holds.boundary(line, glyph))
                .forEach(glyph -> held.put(glyph.region(), glyph));
        List<AnnotatedGlyph> glyphs = new ArrayList<>();
        for (Glyph glyph : readerOf(line).read(Holds.of(line, noise)).glyphs()) {
            glyphs.add(annotated(line, glyph, held.remove(glyph.region())));
        }
        if (!held.isEmpty()) {
            throw new CannotFitException("no reading keeps the glyphs that have been fixed");
        }
        return line.withGlyphs(glyphs);
    }

    /** Reads a line; if no reading fits, its glyphs stay as they are, and only those without a label get one. */
    public Line readOrKeep(Line line, Region noise) {
        try {
            return read(line, noise);
        } catch (CannotFitException e) {
            if (line.glyphs().isEmpty() && line.transcript() != null) {
                return readOrKeep(line.withTranscript(null), noise).withTranscript(line.transcript());
            }
            return withRoomForGlyphs(line, noise)
                    .withGlyphs(line.glyphs().stream().map(this::classified).toList());
        }
    }

    /** The best readings that keep what is confirmed, the boundaries that people have drawn, and the transcript. */
    public synchronized List<Reading> readings(Line line, Region noise, int limit) {
        try {
            return readerOf(line).readings(Holds.of(Holds.loosened(line), noise), limit);
        } catch (CannotFitException e) {
            return line.transcript() == null ? List.of() : readings(line.withTranscript(null), noise, limit);
        }
    }

    public synchronized Explanation explain(Line line, Region noise) {
        try {
            return readerOf(line).explain(Holds.of(line, noise));
        } catch (CannotFitException e) {
            return readerOf(line).explain(Holds.of(line.withTranscript(null).withGlyphs(List.of()), noise));
        }
    }

    private AnnotatedGlyph annotated(Line line, Glyph glyph, @Nullable AnnotatedGlyph held) {
        if (held != null && held.confirmed()) {
            return held;
        }
        Transcript transcript = line.transcript();
        Provenance model = transcript != null ? new Provenance.Model(version) : modelsFor(line.layout());
        Provenance labelBy = transcript != null ? transcript.by() : model;
        // A reading is sure of a label that it was given. A file's proposal is there to be checked, so ask afresh.
        boolean proposed = held != null && Holds.label(line, held) && held.labelBy() instanceof Provenance.Import;
        return new AnnotatedGlyph(
                glyph.region(),
                glyph.label(),
                proposed ? recognizer.classify(handwriting, glyph.region()) : glyph.candidates(),
                glyph.unseen(),
                held == null ? model : held.boundaryBy(),
                held != null && Holds.label(line, held) ? held.labelBy() : labelBy,
                null,
                held == null ? Makeup.NONE : held.makeup(),
                held == null ? null : held.flag());
    }

    private AnnotatedGlyph classified(AnnotatedGlyph glyph) {
        if (!glyph.label().equals(Holds.UNREAD)) {
            return glyph;
        }
        List<Candidate> candidates = recognizer.classify(handwriting, glyph.region());
        String label = candidates.isEmpty() ? UNREADABLE : candidates.get(0).label();
        return new AnnotatedGlyph(
                glyph.region(),
                label,
                candidates,
                false,
                glyph.boundaryBy(),
                modelsFor(Layout.CHARACTER),
                null,
                glyph.makeup(),
                glyph.flag());
    }

    /** A single character that has been cut, or given a longer transcript, becomes a line. */
    private Line withRoomForGlyphs(Line line, Region noise) {
        if (line.layout() != Layout.CHARACTER || !holdsSeveral(line, noise)) {
            return line;
        }
        Box box = handwriting.boundsOf(line.region());
        Layout layout = box.height() > SQUARISH * box.width() ? Layout.VERTICAL : Layout.HORIZONTAL;
        boolean overlaid = handwriting instanceof Ink
                && line.glyphs().size() < 2
                && box.longerSide() <= SQUARISH * Math.min(box.width(), box.height());
        return new Line(line.region(), overlaid ? Layout.OVERLAID : layout, line.glyphs(), line.transcript());
    }

    private static boolean holdsSeveral(Line line, Region noise) {
        long held = line.glyphs().stream()
                .filter(glyph -> Holds.boundary(line, glyph))
                .count();
        Transcript transcript = line.transcript();
        return held + (Holds.freeInk(line, noise).isEmpty() ? 0 : 1) > 1
                || (held == 0 && transcript != null && transcript.characters().size() > 1);
    }

    private Provenance modelsFor(Layout layout) {
        return new Provenance.Model(
                version, recognizer.networkFor(handwriting.medium(), layout).orElse(""));
    }

    private LineReader readerOf(Line line) {
        TextLine place = new TextLine(line.region(), line.layout());
        if (lastReader == null || !place.equals(lastLine)) {
            lastReader = recognizer.reader(handwriting, place);
            lastLine = place;
        }
        return lastReader;
    }
}
