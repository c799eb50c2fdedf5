package org.bihua.engine.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bihua.engine.Models;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Match;
import org.bihua.engine.classify.Method;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.sample.Medium;

/** How unlike its label each specimen is. The scores only give an order: the higher, the odder. */
public final class Oddness {
    private Oddness() {}

    /** A character is odd if it is far from its class, and more so if another class is nearer. */
    public static double[] ofCharacters(Models models, List<Specimen> specimens) {
        return of(models, specimens, true);
    }

    /** A part has no class, and is odd if it is far from the other specimens of its name. */
    public static double[] ofParts(Models models, List<Specimen> specimens) {
        return of(models, specimens, false);
    }

    private static double[] of(Models models, List<Specimen> specimens, boolean characters) {
        double[] scores = new double[specimens.size()];
        Map<Kind, List<Integer>> kinds = IntStream.range(0, specimens.size())
                .boxed()
                .collect(Collectors.groupingBy(i ->
                        new Kind(specimens.get(i).medium(), specimens.get(i).label())));
        kinds.forEach((kind, members) -> {
            Classifier classifier = models.of(kind.medium()).classifier();
            List<Specimen> fellows = members.stream().map(specimens::get).toList();
            double[] own = characters && classifier.typeOf(kind.label()).isPresent()
                    ? againstClass(classifier, fellows)
                    : againstFellows(classifier, fellows);
            for (int i = 0; i < own.length; i++) {
                scores[members.get(i)] = own[i];
            }
        });
        return scores;
    }

    private static double[] againstClass(Classifier classifier, List<Specimen> fellows) {
        return fellows.parallelStream()
                .mapToDouble(specimen -> {
                    Match match = classifier.match(specimen.features(), Method.BEST);
                    Match.Guess guess = match.guess(specimen.label()).orElseThrow();
                    double own = guess.logOdds() - guess.logPrior();
                    double rival =
                            LabelCheck.rivalsOf(match, specimen.label()).get(0).logOdds();
                    return Math.max(0, rival - own) - own;
                })
                .toArray();
    }

    private static double[] againstFellows(Classifier classifier, List<Specimen> fellows) {
        if (fellows.size() == 1) {
            return new double[1];
        }
        float[][] points = fellows.parallelStream()
                .map(specimen -> Vectors.times(specimen.features(), classifier.projection()))
                .toArray(float[][]::new);
        float[] centre = Vectors.mean(points);
        // A point draws the centre towards itself; this gives its distance from the centre of the others.
        double apart = Math.pow(points.length / (points.length - 1.0), 2);
        return Arrays.stream(points)
                .mapToDouble(point ->
                        -classifier.calibration(Method.BEST).logOdds(apart * Vectors.squaredDistance(point, centre)))
                .toArray();
    }

    private record Kind(Medium medium, String label) {}
}
