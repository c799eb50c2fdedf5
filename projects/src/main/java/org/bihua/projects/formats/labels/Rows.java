package org.bihua.projects.formats.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Box;
import org.bihua.projects.formats.truth.Outline;

/** Gathers loose boxes into lines: rows from the top, or columns from the right. */
final class Rows {
    /** In glyph sizes: how far a glyph's centre may be off the middle of its line. A comma is half a size off. */
    private static final double OFF_LINE = 0.7;

    /** The middle of a line follows its last few glyphs, as a line may slope. */
    private static final int RECENT = 5;

    private static final int NEIGHBOUR_SAMPLES = 200;

    /** Which glyph, from the smallest, has the usual size: many are punctuation. */
    private static final double USUAL = 0.7;

    private final boolean vertical;
    private final double size;

    private Rows(List<Zone> glyphs, boolean vertical) {
        this.vertical = vertical;
        size = glyphs.stream()
                .mapToDouble(glyph -> glyph.box().longerSide())
                .sorted()
                .skip((long) (USUAL * glyphs.size()))
                .findFirst()
                .orElse(0);
    }

    /** Breaks glyphs that are in reading order where they leave their line. */
    static List<Zone> inOrder(List<Zone> glyphs) {
        int votes = IntStream.range(1, glyphs.size())
                .map(i -> vote(glyphs.get(i - 1).box(), glyphs.get(i).box()))
                .sum();
        Rows rows = new Rows(glyphs, votes > 0);
        List<List<Zone>> lines = new ArrayList<>();
        List<Zone> line = new ArrayList<>();
        for (Zone glyph : glyphs) {
            if (line.isEmpty() || !rows.continues(line, glyph)) {
                line = new ArrayList<>();
                lines.add(line);
            }
            line.add(glyph);
        }
        return lines.stream().map(Zone::lineOf).toList();
    }

    /** Lines of text and single glyphs in any order. Their order is kept if it reads no worse than sorting them. */
    static List<Zone> inAnyOrder(List<Zone> zones, Predicate<Zone> isGlyph) {
        Map<Boolean, List<Zone>> byText = zones.stream()
                .filter(isGlyph)
                .collect(Collectors.partitioningBy(glyph -> glyph.text().isEmpty()));
        List<Zone> kept =
                new ArrayList<>(zones.stream().filter(isGlyph.negate()).toList());
        List<Zone> sorted = new ArrayList<>(kept);
        List<Zone> all = zones.stream().filter(isGlyph).toList();
        Rows rows = new Rows(all, standInColumns(all));
        for (List<Zone> glyphs : byText.values()) {
            kept.addAll(inOrder(glyphs));
            sorted.addAll(rows.gathered(glyphs));
        }
        sorted.sort(Comparator.comparingDouble(rows::across));
        return kept.size() <= sorted.size() ? byFirstMention(kept, zones) : sorted;
    }

    /** A line of glyphs has the outline of its first. */
    private static List<Zone> byFirstMention(List<Zone> lines, List<Zone> zones) {
        Map<Outline, Integer> places = new HashMap<>();
        zones.forEach(zone -> places.put(zone.outline(), places.size()));
        return lines.stream()
                .sorted(Comparator.comparingInt(line -> places.getOrDefault(line.outline(), 0)))
                .toList();
    }

    private List<Zone> gathered(List<Zone> glyphs) {
        List<List<Zone>> lines = new ArrayList<>();
        for (Zone glyph :
                glyphs.stream().sorted(Comparator.comparingDouble(this::along)).toList()) {
            lines.stream()
                    .filter(line -> continues(line, glyph))
                    .min(Comparator.comparingDouble(line -> Math.abs(across(glyph) - middleOf(line))))
                    .ifPresentOrElse(line -> line.add(glyph), () -> lines.add(new ArrayList<>(List.of(glyph))));
        }
        return lines.stream().map(Zone::lineOf).toList();
    }

    /** A glyph's nearest neighbour is mostly in its own line. */
    private static boolean standInColumns(List<Zone> glyphs) {
        List<Box> boxes = glyphs.stream().map(Zone::box).toList();
        int votes = 0;
        for (Box box : boxes.subList(0, Math.min(boxes.size(), NEIGHBOUR_SAMPLES))) {
            votes += boxes.stream()
                    .filter(other -> !other.equals(box))
                    .min(Comparator.comparingDouble(
                            other -> Math.hypot(other.centreX() - box.centreX(), other.centreY() - box.centreY())))
                    .map(nearest -> vote(box, nearest))
                    .orElse(0);
        }
        return votes > 0;
    }

    /** 1 for boxes above each other, and -1 for boxes side by side. */
    private static int vote(Box one, Box other) {
        return Math.abs(other.centreY() - one.centreY()) > Math.abs(other.centreX() - one.centreX()) ? 1 : -1;
    }

    private boolean continues(List<Zone> line, Zone glyph) {
        return along(glyph) > along(line.get(line.size() - 1)) - size / 2
                && Math.abs(across(glyph) - middleOf(line)) <= OFF_LINE * size;
    }

    private double middleOf(List<Zone> line) {
        return line.subList(Math.max(0, line.size() - RECENT), line.size()).stream()
                .mapToDouble(this::across)
                .average()
                .orElse(0);
    }

    private double along(Zone glyph) {
        return vertical ? glyph.box().centreY() : glyph.box().centreX();
    }

    private double across(Zone glyph) {
        return vertical ? -glyph.box().centreX() : glyph.box().centreY();
    }
}
