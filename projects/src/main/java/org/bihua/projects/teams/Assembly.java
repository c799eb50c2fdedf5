package org.bihua.projects.teams;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.proposals.SampleReader;

/** Makes whole lines of merged work. Either side's proposals fill them up, and the model reads what is still left. */
final class Assembly {
    private final List<Line> sides;
    private final Versions<Annotation> annotations;
    private final Supplier<SampleReader> reader;

    Assembly(Versions<Annotation> annotations, Supplier<SampleReader> reader) {
        this.annotations = annotations;
        this.sides = Stream.concat(annotations.ours().lines().stream(), annotations.theirs().lines().stream())
                .toList();
        this.reader = reader;
    }

    static Optional<Line> lineOn(Region ink, Annotation annotation) {
        return annotation.lines().stream()
                .filter(line -> line.region().equals(ink))
                .findFirst();
    }

    /** Gives each claimed glyph wholly to the line that holds most of it, since the other side may have split that. */
    static List<Line> around(Work work, List<Line> frame) {
        List<Line> lines = frame;
        for (Region glyph : work.claims().keySet()) {
            Line home = Collections.max(lines, Comparator.comparingInt(line -> line.region()
                    .intersection(glyph)
                    .size()));
            if (!glyph.minus(home.region()).isEmpty()) {
                lines = lines.stream()
                        .map(line -> new Line(
                                line.equals(home)
                                        ? line.region().union(glyph)
                                        : line.region().minus(glyph),
                                line.layout(),
                                List.of(),
                                line.transcript()))
                        .filter(line -> !line.region().isEmpty())
                        .toList();
            }
        }
        return lines;
    }

    /** The line that has the ink, layout and transcript of this one, and holds the work. */
    Line filled(Line frame, Work work) {
        Work wanted = work.within(frame.region());
        List<Line> ready = Stream.of(annotations.ours(), annotations.theirs())
                .flatMap(side -> lineOn(frame.region(), side).stream()
                        .filter(line -> Objects.equals(line.transcript(), frame.transcript())
                                && Work.of(List.of(line), side.noise().intersection(line.region()))
                                        .equals(wanted)))
                .toList();
        return ready.stream()
                .filter(line -> line.layout() == frame.layout())
                .findFirst()
                .or(() -> ready.stream()
                        .filter(line -> followsFromGlyphs(line, frame)
                                && !wanted.claims().isEmpty())
                        .findFirst())
                .orElseGet(() -> reader.get().readOrKeep(mixed(frame, wanted), work.noise()));
    }

    /** A cut makes a line of a single character, so that change of layout goes or stays with the cut. */
    private static boolean followsFromGlyphs(Line line, Line frame) {
        return line.layout() == Layout.CHARACTER || frame.layout() == Layout.CHARACTER;
    }

    private Line mixed(Line frame, Work work) {
        List<AnnotatedGlyph> glyphs = work.stream().map(this::glyphOf).collect(Collectors.toCollection(ArrayList::new));
        Region free = frame.region().minus(work.noise()).minus(work.claimed());
        for (Line line : sides) {
            // Without their transcript, the labels that it placed would pass for somebody's choice.
            boolean usable = line.transcript() == null || frame.transcript() != null;
            for (AnnotatedGlyph glyph : line.glyphs()) {
                if (usable
                        && glyph.region().minus(free).isEmpty()
                        && Claim.of(line, glyph).isEmpty()) {
                    glyphs.add(glyph);
                    free = free.minus(glyph.region());
                }
            }
        }
        return frame.withGlyphs(inReadingOrder(frame, glyphs));
    }

    private AnnotatedGlyph glyphOf(Claim claim) {
        List<AnnotatedGlyph> sameInk = new ArrayList<>();
        for (Line line : sides) {
            for (AnnotatedGlyph glyph : line.glyphs()) {
                if (glyph.region().equals(claim.ink())) {
                    if (Claim.of(line, glyph).equals(claim) && claim.naming().isPresent()) {
                        return glyph;
                    }
                    sameInk.add(glyph);
                }
            }
        }
        return claim.onto(sameInk.get(0));
    }

    /** By where each glyph's ink comes in the side that has this very line, and then in the other. */
    private List<AnnotatedGlyph> inReadingOrder(Line frame, List<AnnotatedGlyph> glyphs) {
        boolean framedByUs = lineOn(frame.region(), annotations.ours())
                .filter(line -> line.layout() == frame.layout())
                .isPresent();
        List<AnnotatedGlyph> first = (framedByUs ? annotations.ours() : annotations.theirs()).glyphs();
        List<AnnotatedGlyph> second = (framedByUs ? annotations.theirs() : annotations.ours()).glyphs();
        return glyphs.stream()
                .sorted(Comparator.<AnnotatedGlyph>comparingInt(glyph -> placeOf(glyph, first, second))
                        .thenComparingInt(glyph -> placeIn(second, glyph)))
                .toList();
    }

    /** Ink that is noise to the first side goes with the glyph before it. */
    private static int placeOf(AnnotatedGlyph glyph, List<AnnotatedGlyph> first, List<AnnotatedGlyph> second) {
        int place = placeIn(first, glyph);
        for (int before = placeIn(second, glyph) - 1; place < 0 && before >= 0; before--) {
            place = placeIn(first, second.get(before));
        }
        return place;
    }

    /** The place of the glyph that shares most ink with this one, or -1. */
    private static int placeIn(List<AnnotatedGlyph> glyphs, AnnotatedGlyph glyph) {
        return IntStream.range(0, glyphs.size())
                .filter(place -> glyphs.get(place).region().intersects(glyph.region()))
                .boxed()
                .max(Comparator.comparingInt(place ->
                        glyphs.get(place).region().intersection(glyph.region()).size()))
                .orElse(-1);
    }
}
