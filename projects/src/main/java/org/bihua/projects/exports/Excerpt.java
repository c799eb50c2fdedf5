package org.bihua.projects.exports;

import java.util.List;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Transcript;
import org.bihua.projects.datasets.Member;

/**
 * What is exported of one sample.
 *
 * @param lines with only the glyphs that are written; unless the sample is taken as it is, a line without any stands
 *     for its transcript
 */
record Excerpt(Member member, Handwriting handwriting, List<Line> lines) {
    static String textOf(Line line) {
        Transcript transcript = line.transcript();
        return line.glyphs().isEmpty() && transcript != null ? transcript.text() : line.text();
    }

    /** A line's ink without the noise and the specks between its glyphs. */
    static Region inkOf(Line line) {
        return line.glyphs().isEmpty()
                ? line.region()
                : Region.unionOf(
                        line.glyphs().stream().map(AnnotatedGlyph::region).toList());
    }

    List<AnnotatedGlyph> glyphs() {
        return lines.stream().flatMap(line -> line.glyphs().stream()).toList();
    }

    String writer() {
        return member.writer();
    }

    /** For its files, without a suffix. */
    String name() {
        return FileNames.ofSample(member.id(), member.origin().source());
    }

    /** Whether the whole sample is one glyph. */
    boolean isOneGlyph() {
        Annotation all = member.annotation();
        return all.lines().size() == 1 && all.glyphs().size() == 1;
    }

    /** For a format that takes glyphs out of their lines. */
    void countPlaces(Losses losses) {
        losses.add(Loss.Kind.PLACES, isOneGlyph() ? 0 : glyphs().size());
    }

    /** For a format that tells an image's glyphs by their boxes. */
    void countOutlines(Losses losses) {
        losses.add(Loss.Kind.OUTLINES, isOneGlyph() ? 0 : glyphs().size());
    }

    /** For a format of images. */
    void countStrokes(Losses losses) {
        losses.add(Loss.Kind.STROKES, handwriting instanceof Ink ? 1 : 0);
    }

    void countWriterUnless(boolean carried, Losses losses) {
        if (!carried && !writer().isEmpty()) {
            losses.addOne(Loss.Kind.WRITERS, writer());
        }
    }
}
