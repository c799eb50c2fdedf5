package org.bihua.projects.formats.ink;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Region;
import org.bihua.projects.formats.input.Limits;
import org.bihua.projects.formats.input.Numbers;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.input.TextFiles;
import org.bihua.projects.formats.spi.SampleFormat;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;
import org.jspecify.annotations.Nullable;

/** The components of a UNIPEN set, numbered from 0, and the segments that label them. */
final class UnipenSet {
    /** The level, the components, the quality and the label; all but the first may be left out. */
    private static final Pattern SEGMENT =
            Pattern.compile("\\S++(?:\\s++([^\\s\"]++))?(?:\\s++[^\\s\"]++)?(?:\\s++\"(.*)\")?", Pattern.DOTALL);

    /** From a component to another, each perhaps with one of its points. */
    private static final Pattern SPAN = Pattern.compile("(\\d{1,9})(?::(\\d{1,9}))?(?:-(\\d{1,9})(?::(\\d{1,9}))?)?");

    private final List<Stroke> components = new ArrayList<>();
    private final List<String> writers = new ArrayList<>();
    private final BitSet inAir = new BitSet();
    private final List<Statement> statements = new ArrayList<>();
    private String hint = "";

    /** A segment as it is written, after so many components. */
    private record Statement(String spans, String label, int line, int after) {}

    /** A segment's points among those of the whole set, and the segments within it. */
    private record Segment(Region region, String label, List<Segment> parts) {}

    void add(Stroke component, boolean down, String writer) {
        inAir.set(components.size(), !down);
        components.add(component);
        writers.add(writer);
    }

    void lacks(String include) {
        hint = "; the included " + include + " is missing";
    }

    void segment(String arguments, int line) throws Refusal {
        Matcher segment = SEGMENT.matcher(arguments);
        if (!segment.matches()) {
            throw Refusal.atLine(line, "a .SEGMENT is a level, components, a quality and a label in quotes");
        }
        String label = Objects.requireNonNullElse(segment.group(2), "").replaceAll("\\\\([\"\\\\])", "$1");
        statements.add(new Statement(
                Objects.requireNonNullElse(segment.group(1), "?"), TextFiles.strip(label), line, components.size()));
    }

    /** The samples before a faulty segment are handed over first. */
    void handOver(Consumer<SampleFormat.Content> samples) throws IOException {
        Ink all = Ink.of(components);
        Region down = Region.unionOf(IntStream.range(0, components.size())
                .filter(component -> !inAir.get(component))
                .mapToObj(all::regionOf)
                .toList());
        List<Segment> segments = new ArrayList<>();
        Refusal fault = null;
        try {
            for (int i = 0; i < statements.size(); i++) {
                segments.add(
                        new Segment(regionOf(i, all).intersection(down), statements.get(i).label, new ArrayList<>()));
            }
        } catch (Refusal e) {
            fault = e;
        }
        if (statements.isEmpty()) {
            segments.add(new Segment(down, "", List.of()));
        }
        for (Segment sample : outermost(segments, all.writing().size())) {
            samples.accept(contentOf(sample, all)
                    .at(sample.region.last(), all.writing().size()));
        }
        if (fault != null) {
            throw fault;
        }
    }

    /** A segment that names no components has those up to the next segment. */
    private Region regionOf(int index, Ink all) throws Refusal {
        Statement statement = statements.get(index);
        if (statement.spans.equals("?")) {
            int end = index + 1 < statements.size() ? statements.get(index + 1).after : components.size();
            return all.regionOf(statement.after, end);
        }
        List<Region> parts = new ArrayList<>();
        for (String written : statement.spans.split(",", -1)) {
            Matcher span = SPAN.matcher(written);
            if (!span.matches()) {
                throw Refusal.atLine(statement.line, Numbers.quoted(written) + " is not a range of components");
            }
            int last = span.group(3) == null ? 1 : 3;
            Region from = pointsOf(span.group(1), span.group(2), all, statement);
            Region to = pointsOf(span.group(last), span.group(last + 1), all, statement);
            if (from.first() > to.last()) {
                throw Refusal.atLine(statement.line, "the range " + written + " runs backwards");
            }
            parts.add(Region.range(from.first(), to.last() + 1));
        }
        return Region.unionOf(parts);
    }

    /** A whole component, or one point of it. */
    private Region pointsOf(String component, @Nullable String point, Ink all, Statement statement) throws Refusal {
        int index = Integer.parseInt(component);
        if (index >= components.size()) {
            throw Refusal.atLine(
                    statement.line, "the segment has component " + index + ", but the file ends before it" + hint);
        }
        Region whole = all.regionOf(index);
        if (point == null) {
            return whole;
        }
        int unit = Math.min(whole.last(), whole.first() + Integer.parseInt(point));
        return Region.range(unit, unit + 1);
    }

    /** Puts each segment into the smallest that holds it, and gives those that none holds, in writing order. */
    private static List<Segment> outermost(List<Segment> segments, int points) throws Refusal {
        List<Segment> roots = new ArrayList<>();
        IdentityHashMap<Segment, Integer> depths = new IdentityHashMap<>();
        @Nullable Segment[] innermost = new Segment[points];
        for (Segment segment : segments.stream()
                .filter(segment -> !segment.region.isEmpty())
                .sorted(Comparator.comparingInt(segment -> -segment.region.size()))
                .toList()) {
            // Neighbours may share the point at which they were cut, so the middle tells best.
            int middle = segment.region.runStart(0) + (segment.region.runEnd(0) - segment.region.runStart(0)) / 2;
            Segment holder = innermost[middle];
            if (holder == null || !segment.region.minus(holder.region).isEmpty()) {
                roots.add(segment);
            } else if (holder.region.equals(segment.region) && !holder.label.isEmpty()) {
                continue;
            } else {
                holder.parts.add(segment);
                depths.put(segment, depths.getOrDefault(holder, 0) + 1);
                Limits.requireNesting(depths.getOrDefault(segment, 0));
            }
            segment.region.forEach(point -> innermost[point] = segment);
        }
        return inWritingOrder(roots);
    }

    private static List<Segment> inWritingOrder(List<Segment> segments) {
        return segments.stream()
                .sorted(Comparator.comparingInt(segment -> segment.region.first()))
                .toList();
    }

    private SampleFormat.Content contentOf(Segment sample, Ink all) throws Refusal {
        Box box = all.boundsOf(sample.region);
        Strokes strokes = new Strokes();
        for (Stroke stroke : all.strokesOf(sample.region)) {
            for (int i = 0; i < stroke.size(); i++) {
                strokes.add(stroke.x(i), box.y() + box.bottom() - stroke.y(i));
            }
            strokes.end();
        }
        Ink ink = strokes.ink();
        String writer = writers.get(all.strokeAt(sample.region.first()));
        return new SampleFormat.Content(ink, SampleKind.AUTO, writer, subject -> {
            List<Truth.Line> lines = new ArrayList<>();
            new Labelling(ink, sample.region, lines).add(sample);
            return sample.parts.isEmpty() || lines.isEmpty() ? Truths.ofText(sample.label) : new Truth.Lines(lines);
        });
    }

    /** Turns the segments within a sample into lines. Ink that two of them share stays with the first. */
    private static final class Labelling {
        private final Ink ink;
        private final int[] points;
        private final List<Truth.Line> lines;
        private final BitSet taken = new BitSet();

        Labelling(Ink ink, Region sample, List<Truth.Line> lines) {
            this.ink = ink;
            this.lines = lines;
            IntStream.Builder units = IntStream.builder();
            sample.forEach(units::add);
            points = units.build().toArray();
        }

        /** A segment is a line of glyphs if its characters spell all of it, and else of text, unless it has lines. */
        void add(Segment segment) {
            List<Segment> leaves = leavesOf(segment).toList();
            String spelled = leaves.stream().map(Segment::label).collect(Collectors.joining());
            boolean complete = segment.label.isEmpty()
                    || segment.label.replaceAll("\\s", "").equals(spelled.replaceAll("\\s", ""));
            boolean ofGlyphs = segment.parts.stream().allMatch(part -> Truths.isOneCharacter(part.label));
            if (segment.parts.isEmpty() || Truths.isOneCharacter(segment.label) || !complete) {
                Region region = take(segment);
                if (!region.isEmpty()) {
                    lines.add(Truths.lineOf(ink, region, segment.label));
                }
            } else if (ofGlyphs) {
                List<LabelledGlyph> glyphs = inWritingOrder(segment.parts).stream()
                        .map(part -> new LabelledGlyph(take(part), part.label))
                        .filter(glyph -> !glyph.region().isEmpty())
                        .toList();
                if (!glyphs.isEmpty()) {
                    lines.add(Truths.lineOf(ink, glyphs));
                }
            } else {
                inWritingOrder(segment.parts).forEach(this::add);
            }
        }

        private static Stream<Segment> leavesOf(Segment segment) {
            return segment.parts.isEmpty() || Truths.isOneCharacter(segment.label)
                    ? Stream.of(segment)
                    : inWritingOrder(segment.parts).stream().flatMap(Labelling::leavesOf);
        }

        /** Its points as the sample numbers them. */
        private Region take(Segment segment) {
            BitSet own = new BitSet();
            segment.region.forEach(point -> own.set(Arrays.binarySearch(points, point)));
            own.andNot(taken);
            taken.or(own);
            return Region.of(own);
        }
    }
}
