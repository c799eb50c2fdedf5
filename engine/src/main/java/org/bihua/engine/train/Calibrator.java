package org.bihua.engine.train;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bihua.engine.classify.Calibration;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Match;
import org.bihua.engine.classify.Method;
import org.bihua.engine.numeric.LogSpace;

/** Fits a classifier's confidences. */
final class Calibrator {
    private static final int MOST_SAMPLES = 3000;
    private static final int FEWEST_SAMPLES = 200;
    private static final int ROUNDS = 40;

    /** The rank of a guess whose distance shows the scale of the space, and not how well a sample was learned. */
    private static final int STRANGER = 5;

    private Calibrator() {}

    /** To held-out samples if there are enough; otherwise the starter's calibration is carried to the new scale. */
    static Classifier calibrated(Classifier trained, Classifier starter, SampleBank training, SampleBank heldOut) {
        boolean fit = heldOut.size() >= FEWEST_SAMPLES;
        List<Map.Entry<String, float[]>> samples = (fit ? heldOut : training).draw(MOST_SAMPLES);
        Map<Method, Calibration> calibrations = new EnumMap<>(Method.class);
        for (Method method : Classifier.METHODS) {
            List<Trial> trials = trials(trained, method, samples);
            Calibration old = starter.calibration(method);
            Calibration carried = new Calibration(
                    old.sharpness(), old.horizon() * scale(trials) / scale(trials(starter, method, samples)));
            calibrations.put(method, fit ? fitted(carried, trials) : carried);
        }
        return trained.calibrated(calibrations);
    }

    static Map<Method, Calibration> calibrationsOf(Classifier classifier) {
        return Classifier.METHODS.stream().collect(Collectors.toMap(method -> method, classifier::calibration));
    }

    static List<Trial> trials(Classifier classifier, Method method, List<Map.Entry<String, float[]>> samples) {
        return samples.parallelStream()
                .map(sample -> new Trial(
                        sample.getKey(),
                        classifier.match(sample.getValue(), method).guesses()))
                .toList();
    }

    static double scale(List<Trial> trials) {
        return trials.stream()
                .mapToDouble(trial -> trial.guesses.get(STRANGER).distance())
                .average()
                .orElseThrow();
    }

    /** A compass search for the most likely calibration. */
    static Calibration fitted(Calibration start, List<Trial> trials) {
        Calibration best = start;
        double bestLoss = loss(best, trials);
        double step = 1.3;
        for (int round = 0; round < ROUNDS && step > 1.01; round++) {
            Calibration centre = best;
            for (double factor : new double[] {step, 1 / step}) {
                for (Calibration other : List.of(
                        new Calibration(centre.sharpness() * factor, centre.horizon()),
                        new Calibration(centre.sharpness(), centre.horizon() * factor))) {
                    double loss = loss(other, trials);
                    if (loss < bestLoss) {
                        best = other;
                        bestLoss = loss;
                    }
                }
            }
            step = best.equals(centre) ? Math.sqrt(step) : step;
        }
        return best;
    }

    private static double loss(Calibration calibration, List<Trial> trials) {
        return trials.stream().mapToDouble(trial -> trial.loss(calibration)).sum();
    }

    record Trial(String label, List<Match.Guess> guesses) {
        /** A label that is not on the shortlist counts as "none of these". */
        double loss(Calibration calibration) {
            double[] logOdds = guesses.stream()
                    .mapToDouble(guess -> calibration.logOdds(guess.distance()) + guess.logPrior())
                    .toArray();
            double own = Calibration.logOddsOfNone(logOdds[0]);
            double total = own;
            for (int i = 0; i < logOdds.length; i++) {
                total = LogSpace.add(total, logOdds[i]);
                own = guesses.get(i).label().equals(label) ? logOdds[i] : own;
            }
            return total - own;
        }
    }
}
