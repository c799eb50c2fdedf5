package org.bihua.engine.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Erases ruled lines, underlines and grid squares. A track is a rule only if it is out of scale with the writing. */
final class Ruling {
    /** An image with no side this long, in pixels, holds a character or two. */
    private static final int MIN_SIDE = 160;
    /** In character sizes: the shortest rule that runs past writing, and the shortest that stands beside it. */
    private static final double UNDERLINE = 2.5;

    private static final double BLANK_TO_FILL = 6;
    /** In character sizes: how far from an underline the middle of its writing may be. */
    private static final double BESIDE = 1.2;
    /** No pen draws three strokes of this many times their thickness, so they are rules even on a blank sheet. */
    private static final int SLENDER = 120;

    private static final int MIN_SLENDER = 3;
    /** Writing with fewer marks than this, and no more than twice as long as broad, may be one character. */
    private static final int MARKS_OF_A_CHARACTER = 20;

    private static final int MIN_MARKS = 3;
    /** A smaller blob, in stroke widths, is a dot and says nothing of the scale. */
    private static final double MARK_IN_PENS = 3;
    /** Most marks are parts of characters; those from this quantile on are about as large as the whole. */
    private static final double WHOLE_CHARACTERS = 0.85;

    private static final int MIN_DIVIDERS = 4;
    private static final double DIVIDER_SLACK = 4;
    private static final double MAX_DIVIDER_TILT = 0.04;
    /** A blob with this share of its pixels on rules is what is left of them. */
    private static final double SCRAP = 0.8;
    /** Rules with less than this share of the ink's contrast are pale. */
    private static final double PALE = 0.6;

    private static final double DARKER_THAN_GUIDES = 1.25;

    private Ruling() {}

    static void erase(BitSet ink, Page page) {
        if (ink.isEmpty() || Math.max(page.width(), page.height()) < MIN_SIDE) {
            return;
        }
        List<Track> tracks = Stream.of(false, true)
                .flatMap(vertical -> Tracker.tracksAlong(new Axis(page, vertical)).stream())
                .toList();
        List<Track> rules = rulesAmong(tracks, ink, page);
        if (!rules.isEmpty()) {
            List<Track> all = Stream.concat(rules.stream(), dividersAmong(tracks, rules).stream())
                    .toList();
            erasePale(all, erase(all, ink, page), ink, page);
        }
    }

    private static List<Track> rulesAmong(List<Track> tracks, BitSet ink, Page page) {
        // Rules join all the writing into one blob, so its scale shows only without the likeliest of them.
        int longest = tracks.stream().mapToInt(Track::length).max().orElse(0);
        if (longest < MIN_SIDE / 2) {
            return List.of();
        }
        List<Track> likely =
                tracks.stream().filter(track -> 3 * track.length() >= longest).toList();
        BitSet rest = (BitSet) ink.clone();
        List<Blob> blobs = erase(likely, rest, page);
        double pen = Blob.strokeWidth(blobs, rest, page.width());
        List<Blob> marks = blobs.stream()
                .filter(blob -> blob.longerSide() >= Math.max(Specks.MIN_STROKE, MARK_IN_PENS * pen))
                .toList();
        List<Track> slender = tracks.stream()
                .filter(track -> track.length() >= SLENDER * track.thickness())
                .toList();
        if (marks.size() < MIN_MARKS || mayBeOneCharacter(marks)) {
            return slender.size() >= MIN_SLENDER ? slender : List.of();
        }
        double size = characterSize(marks);
        return tracks.stream()
                .filter(track -> track.length() >= BLANK_TO_FILL * size
                        || (track.length() >= UNDERLINE * size
                                && marks.stream()
                                                .filter(mark -> track.runsPast(mark, BESIDE * size))
                                                .limit(2)
                                                .count()
                                        == 2))
                .toList();
    }

    private static boolean mayBeOneCharacter(List<Blob> marks) {
        int width = marks.stream().mapToInt(Blob::right).max().orElse(0)
                - marks.stream().mapToInt(Blob::left).min().orElse(0);
        int height = marks.stream().mapToInt(Blob::bottom).max().orElse(0)
                - marks.stream().mapToInt(Blob::top).min().orElse(0);
        return marks.size() < MARKS_OF_A_CHARACTER && Math.max(width, height) < 2 * Math.min(width, height);
    }

    private static double characterSize(List<Blob> marks) {
        int[] sides = marks.stream().mapToInt(Blob::longerSide).sorted().toArray();
        return sides[(int) (WHOLE_CHARACTERS * sides.length)];
    }

    /** The short sides of grid squares: they meet a rule at right angles, and end on rules or the image's edge. */
    private static List<Track> dividersAmong(List<Track> tracks, List<Track> rules) {
        List<Track> dividers = tracks.stream()
                .filter(track -> isDivider(track, rules))
                .filter(track -> !rules.contains(track))
                .toList();
        return dividers.size() >= MIN_DIVIDERS ? dividers : List.of();
    }

    private static boolean isDivider(Track track, List<Track> rules) {
        List<Track> crossing = rules.stream()
                .filter(rule -> rule.axis().isVertical() != track.axis().isVertical()
                        && track.thickness() <= Track.tolerated(rule.thickness())
                        && Math.abs(track.slope() + rule.slope()) <= MAX_DIVIDER_TILT)
                .toList();
        IntPredicate onRule =
                along -> crossing.stream().anyMatch(rule -> rule.passes(track.centreAt(along), along, DIVIDER_SLACK));
        IntPredicate anchored = onRule.or(
                along -> along <= DIVIDER_SLACK || along >= track.axis().length() - DIVIDER_SLACK);
        return track.beyond(track.from(), -1).anyMatch(anchored)
                && track.beyond(track.to() - 1, 1).anyMatch(anchored)
                && (IntStream.range(track.from(), track.to()).anyMatch(onRule)
                        || track.beyond(track.from(), -1).anyMatch(onRule));
    }

    /** Returns the blobs that are left. */
    private static List<Blob> erase(List<Track> rules, BitSet ink, Page page) {
        BitSet gone = new BitSet();
        BitSet band = new BitSet();
        for (Track rule : rules) {
            rule.erase(ink, gone, page.levels().paper());
            rule.cover(band, page.levels().paper());
        }
        List<Blob> left = new ArrayList<>();
        for (Blob blob : Blob.allOf(ink, page.width())) {
            if (Arrays.stream(blob.pixels()).filter(band::get).count() >= SCRAP * blob.area()) {
                blob.eraseFrom(ink);
            } else {
                left.add(blob);
            }
        }
        return left;
    }

    /** On paper printed in a pale colour, the dashed guides are no darker than the rules. */
    private static void erasePale(List<Track> rules, List<Blob> blobs, BitSet ink, Page page) {
        Histogram ruleGreys = new Histogram();
        rules.forEach(rule -> ruleGreys.add(rule.grey()));
        double paper = page.levels().paper();
        double ruleDepth = paper - ruleGreys.quantile(0.5);
        if (ruleDepth < PALE * page.levels().contrast()) {
            blobs.stream()
                    .filter(blob -> !blob.isDarkerThan(paper - DARKER_THAN_GUIDES * ruleDepth, page.image()))
                    .forEach(blob -> blob.eraseFrom(ink));
        }
    }
}
