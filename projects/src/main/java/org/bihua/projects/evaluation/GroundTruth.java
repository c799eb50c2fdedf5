package org.bihua.projects.evaluation;

import java.util.List;
import java.util.stream.Stream;
import org.bihua.engine.decode.CannotFitException;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.LineFinder;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.TextLine;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.formats.truth.Truth;

/**
 * A sample with the labels that it is scored against.
 *
 * @param sample its number in the project, or its place among the files that are scored
 * @param writer who wrote it, or empty if that is not known
 */
public record GroundTruth(
        long sample, String writer, Handwriting handwriting, Language language, List<Truth.Line> lines) {
    /** The golden ratio in 64 bits. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    public GroundTruth {
        lines = List.copyOf(lines);
    }

    /** The confirmed glyphs of an annotation. Those of a line that is only partly confirmed stand as characters. */
    public static GroundTruth of(long sample, String writer, Handwriting handwriting, Annotation annotation) {
        List<Truth.Line> lines = annotation.lines().stream()
                .flatMap(line -> confirmedIn(line, annotation.noise()))
                .toList();
        return new GroundTruth(sample, writer, handwriting, annotation.language(), lines);
    }

    /**
     * The labels that came with a file, which may be none.
     *
     * @throws CannotFitException if its text has another number of lines than its writing
     */
    public static GroundTruth of(long number, SourceSample sample, Language language) {
        List<Truth.Line> lines = linesOf(sample).stream()
                .filter(line ->
                        !line.glyphs().isEmpty() || !Labels.of(line.text()).isEmpty())
                .toList();
        return new GroundTruth(number, sample.writer(), sample.handwriting(), language, lines);
    }

    /** The same in every run, which the hash code of an enum is not. */
    long fingerprintOf(Truth.Line line) {
        Stream<Object> whole = Stream.of(
                writer,
                language.name(),
                line.place().layout().name(),
                line.place().region(),
                line.text());
        Stream<Object> parts = line.glyphs().stream().flatMap(glyph -> Stream.of(glyph.region(), glyph.label()));
        return Stream.concat(whole, parts).mapToLong(Object::hashCode).reduce(0, (hash, part) -> hash * MIXER + part);
    }

    private static Stream<Truth.Line> confirmedIn(Line line, Region noise) {
        List<LabelledGlyph> glyphs = line.glyphs().stream()
                .filter(AnnotatedGlyph::confirmed)
                .map(glyph -> new LabelledGlyph(glyph.region(), glyph.label()))
                .toList();
        if (line.confirmed() && line.layout() != Layout.CHARACTER) {
            return Stream.of(
                    new Truth.Line(new TextLine(line.region().minus(noise), line.layout()), line.text(), glyphs));
        }
        return glyphs.stream()
                .map(glyph ->
                        new Truth.Line(new TextLine(glyph.region(), Layout.CHARACTER), glyph.label(), List.of(glyph)));
    }

    private static List<Truth.Line> linesOf(SourceSample sample) {
        if (sample.truth() instanceof Truth.Text text) {
            return text.placeIn(sample.handwriting(), sample.kind());
        }
        if (!(sample.truth() instanceof Truth.Lines known)) {
            return List.of();
        }
        if (known.lines().size() > 1 || (sample.kind() != SampleKind.LINE && sample.kind() != SampleKind.OVERLAID)) {
            return known.lines();
        }
        // A sample that is one line is read whole, as it would be without its labels: stray ink included.
        Truth.Line line = known.lines().get(0);
        TextLine whole = LineFinder.find(sample.handwriting(), sample.kind()).get(0);
        return List.of(new Truth.Line(whole, line.text(), line.glyphs()));
    }
}
