package org.bihua.projects.reports;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.bihua.projects.evaluation.Breakdown;
import org.bihua.projects.evaluation.Breakdown.OfCharacter;
import org.bihua.projects.evaluation.Evaluation;
import org.bihua.projects.proof.GlyphCount;

/**
 * What is known of a character when choosing which to label next.
 *
 * @param waiting glyphs that are proposed as this character and not yet confirmed
 * @param scored its glyphs in validation, of which {@code wrong} were misread
 */
record LabelNeed(String label, int confirmed, int waiting, int scored, int wrong) {
    /** A class mean moves towards its n samples by n / (n + 4), so 4 / (n + 4) of the way is left. */
    private static final double HALF_LEARNED = 4;

    /** How many scored glyphs the error rate of a character's peers counts for. */
    private static final double PEERS_WORTH = 3;

    /**
     * The neediest first: by the errors that a character is expected to cause in this project, times how much of its
     * learning is still to come. Test glyphs have no say, since this steers what the next model learns.
     */
    static List<LabelNeed> ranked(List<GlyphCount> inProject, Evaluation validation) {
        Map<String, OfCharacter> scores =
                Breakdown.characters(validation).stream().collect(toMap(OfCharacter::label, Function.identity()));
        List<LabelNeed> needs = inProject.stream()
                .map(count -> of(count, scores.getOrDefault(count.name(), new OfCharacter("", 0, 0, List.of()))))
                .toList();
        double usual = errorRate(needs, 0.5);
        Map<Integer, Double> rateOfPeers = needs.stream().collect(groupingBy(LabelNeed::peers)).entrySet().stream()
                .collect(toMap(Map.Entry::getKey, peers -> errorRate(peers.getValue(), usual)));
        return needs.stream()
                .sorted(Comparator.comparingDouble(
                                (LabelNeed need) -> -need.worth(rateOfPeers.getOrDefault(need.peers(), usual)))
                        .thenComparing(LabelNeed::label))
                .toList();
    }

    private static LabelNeed of(GlyphCount count, OfCharacter score) {
        return new LabelNeed(
                count.name(), count.confirmed(), count.glyphs() - count.confirmed(), score.glyphs(), score.wrong());
    }

    private double worth(double rateOfPeers) {
        return (confirmed + waiting) * shrunk(wrong, scored, rateOfPeers) * HALF_LEARNED / (confirmed + HALF_LEARNED);
    }

    /** Characters are peers if their numbers of labels have the same power of two. */
    private int peers() {
        return Integer.highestOneBit(confirmed);
    }

    private static double errorRate(List<LabelNeed> needs, double prior) {
        return shrunk(
                needs.stream().mapToInt(LabelNeed::wrong).sum(),
                needs.stream().mapToInt(LabelNeed::scored).sum(),
                prior);
    }

    private static double shrunk(int wrong, int scored, double prior) {
        return (wrong + PEERS_WORTH * prior) / (scored + PEERS_WORTH);
    }
}
