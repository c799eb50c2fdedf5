package org.bihua.projects.evaluation;

import java.util.List;
import java.util.Optional;

/**
 * Adds up a figure line by line, and gives it an interval. Glyphs of one writer or one line fail together, so the
 * interval comes from the spread between writers, or between lines where writers are too few.
 */
final class Tally {
    /** About three writers. The spread of two says next to nothing. */
    private static final double MIN_WRITERS = 2.5;

    /** With these added, six glyphs gained and none lost are the fewest that count, as in an exact sign test. */
    private static final int SUPPOSED_CHANGES = 2;

    private final Clusters writers = new Clusters();
    private final Clusters lines = new Clusters();
    private long ofKnownWriters;
    private double moved;

    void add(LineOutcome line, double hits, int total) {
        if (total == 0) {
            return;
        }
        boolean known = !line.writer().isEmpty();
        // Whoever wrote a page wrote all its lines.
        writers.add(known ? line.writer() : line.sample(), hits, total);
        lines.add(List.of(line.sample(), line.spot()), hits, total);
        ofKnownWriters += known ? total : 0;
        moved += Math.abs(hits);
    }

    /** For a share: Wilson's interval, at the number of independent glyphs that these are worth (Korn and Graubard). */
    Optional<Score> share() {
        return clusters().map(clusters -> {
            double share = clusters.ratio();
            if (share < 0) {
                return symmetric(clusters, Double.NEGATIVE_INFINITY, 0);
            }
            double forFewClusters = Clusters.square(Clusters.NORMAL / clusters.quantile());
            // Where all are right, or all wrong, there is no spread to go by: a line then counts once at most.
            double worth = share == 0 || share == 1
                    ? Math.min(lines.effectiveCount(), clusters.total() * forFewClusters)
                    : share * (1 - share) / clusters.variance() * forFewClusters;
            double count = Math.min((double) clusters.total(), worth);
            double z2 = Clusters.square(Clusters.NORMAL);
            double centre = (count * share + z2 / 2) / (count + z2);
            double reach = Clusters.NORMAL * Math.sqrt(count * share * (1 - share) + z2 / 4) / (count + z2);
            return score(
                    clusters,
                    Math.max(0, Math.min(share, centre - reach)),
                    Math.min(1, Math.max(share, centre + reach)));
        });
    }

    /**
     * For a difference between two models' hits on the same lines. A few writers may gain alike by chance, so it is never
     * narrower than McNemar's for independent glyphs.
     */
    Optional<Score> difference() {
        return clusters()
                .map(clusters -> symmetric(
                        clusters, -1, Clusters.NORMAL * Math.sqrt(moved + SUPPOSED_CHANGES) / clusters.total()));
    }

    private Score symmetric(Clusters clusters, double floor, double leastReach) {
        double ratio = clusters.ratio();
        double reach = Math.max(leastReach, clusters.quantile() * Math.sqrt(clusters.variance()));
        double low = Double.isFinite(reach) ? Math.max(floor, ratio - reach) : Math.min(-1, ratio - 1);
        return score(clusters, Math.min(ratio, low), Math.max(ratio, Math.min(1, ratio + reach)));
    }

    private Optional<Clusters> clusters() {
        if (lines.total() == 0) {
            return Optional.empty();
        }
        return Optional.of(enoughWriters() ? writers : lines);
    }

    private boolean enoughWriters() {
        return writers.effectiveCount() >= MIN_WRITERS;
    }

    private Score score(Clusters clusters, double low, double high) {
        boolean byWriters = enoughWriters() && 2 * ofKnownWriters > clusters.total();
        return new Score(
                clusters.hits(), clusters.total(), low, high, byWriters ? Score.Basis.WRITERS : Score.Basis.SAMPLES);
    }
}
