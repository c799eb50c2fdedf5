package org.bihua.engine.audit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bihua.engine.classify.Calibration;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Match;
import org.bihua.engine.classify.Method;
import org.bihua.engine.numeric.LogSpace;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.support.Internal;

/** Weighs labels against what one classifier reads. Safe to share between threads. */
public final class LabelCheck {
    /** How much more the classifier's odds count than those of the slip, which are only a rough guess. */
    private static final double TRUST = 2;

    /** From the evidence to the log odds of a wrong label: fitted to real ink in which 1% of the labels are wrong. */
    private static final double SLOPE = 0.24;

    private static final double OFFSET = -3.5;

    private final Classifier classifier;

    /** The same classifier, for points that are in its LDA space already. */
    private final Classifier ofPoints;

    private final Mislabelling mislabelling;

    @Internal
    public LabelCheck(Classifier classifier) {
        this.classifier = classifier;
        int size = classifier.projection()[0].length;
        this.ofPoints = new Classifier(
                classifier.classes(),
                Matrices.plusDiagonal(new float[size][size], 1),
                classifier.prototypes(),
                Map.of(Method.BEST, classifier.calibration(Method.BEST)));
        this.mislabelling = new Mislabelling(classifier);
    }

    /**
     * The labels that the classifier disagrees with, among glyphs of its medium. They are best all one writer's: the
     * classifier is fitted to their style, though never on the glyph that it is judging.
     */
    public List<Doubt> doubts(List<Specimen> specimens) {
        WriterFit fit = new WriterFit(classifier, specimens);
        return IntStream.range(0, specimens.size())
                .parallel()
                .filter(i -> doubt(i, fit.point(i), specimens.get(i).label()).isPresent())
                .mapToObj(i -> doubt(i, fit.finerPoint(i), specimens.get(i).label()))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Doubt> doubt(int index, float[] point, String label) {
        Match match = ofPoints.match(point, Method.BEST);
        List<Match.Guess> rivals = rivalsOf(match, label);
        double best = rivals.get(0).logOdds();
        // Somebody has vouched for the label, so its rarity is not held against it. One that the classifier lacks
        // stands for "none of these", and is doubted only as far as the glyph is plainly something else.
        double own = match.guess(label)
                .map(guess -> guess.logOdds() - guess.logPrior())
                .orElseGet(() -> Calibration.logOddsOfNone(best));
        if (own >= best) {
            return Optional.empty();
        }
        double evidence = rivals.stream()
                .mapToDouble(rival ->
                        TRUST * (rival.logOdds() - own) + Math.log(mislabelling.probability(rival.label(), label)))
                .reduce(LogSpace.ZERO, LogSpace::add);
        return Optional.of(new Doubt(
                index,
                LogSpace.probability(SLOPE * evidence + OFFSET),
                match.candidates().stream()
                        .filter(candidate -> differ(candidate.label(), label))
                        .toList()));
    }

    /** The likeliest classes other than the label's, the likeliest first. */
    static List<Match.Guess> rivalsOf(Match match, String label) {
        return match.guesses().stream()
                .filter(guess -> differ(guess.label(), label))
                .limit(Match.CANDIDATES)
                .toList();
    }

    private static boolean differ(String label, String other) {
        return !Labels.folded(label).equals(Labels.folded(other));
    }
}
