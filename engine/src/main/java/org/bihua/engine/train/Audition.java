package org.bihua.engine.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bihua.engine.Models;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Method;
import org.bihua.engine.decode.Adviser;
import org.bihua.engine.decode.SecondLook;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.structure.ClassifiedGlyph;

/** Tries the structural and the code method on held-out glyphs, and admits to the best method those that help. */
final class Audition {
    private static final int MOST_GLYPHS = 3000;
    private static final int FEWEST_GLYPHS = 200;

    /** A method must mend more than it breaks by so many standard deviations of pure chance. */
    private static final double SIGNIFICANCE = 1.65;

    /** The code method makes reading six times slower, so to admit it by chance costs far more. */
    private static final double CODE_SIGNIFICANCE = 3;

    /** A method that the starter uses stays unless it does harm: the trial is too small to prove a gain under 1%. */
    private static final double INCUMBENT_SIGNIFICANCE = -1;

    private Audition() {}

    static Models of(Models models, Corpus validation, Settings settings, Runnable heartbeat) {
        Models result = models;
        for (Medium medium : settings.media()) {
            result = auditioned(
                    result, medium, trials(models, medium, validation, settings.seed(), heartbeat), heartbeat);
        }
        return result;
    }

    private static Models auditioned(Models models, Medium medium, List<Trial> trials, Runnable heartbeat) {
        if (trials.size() < FEWEST_GLYPHS) {
            // With so little work the classifier is still close to the starter's, and has the same needs.
            return advised(models, medium, Models.starter().of(medium).advisers());
        }
        if (medium == Medium.IMAGE) {
            return advised(models, medium, admitted(models, medium, trials, heartbeat));
        }
        // The fusion is fitted on one half to be judged on the other, and then on both.
        int half = trials.size() / 2;
        Models onHalf = fitted(models, trials.subList(0, half));
        List<Method> advisers = admitted(onHalf, medium, trials.subList(half, trials.size()), heartbeat);
        return advised(fitted(models, trials), medium, advisers);
    }

    private static Models fitted(Models models, List<Trial> trials) {
        return models.with(models.structure()
                .calibratedOn(trials.stream().map(Trial::classified).toList()));
    }

    private static Models advised(Models models, Medium medium, List<Method> advisers) {
        return models.with(medium, models.of(medium).advisedBy(advisers));
    }

    /** A method must add to those before it, since both tend to mend the same glyphs. */
    private static List<Method> admitted(Models models, Medium medium, List<Trial> trials, Runnable heartbeat) {
        List<Method> admitted = new ArrayList<>();
        List<Trial> best = trials;
        for (Method method : List.of(Method.STRUCTURAL, Method.CODE)) {
            Adviser adviser = models.voterOf(method);
            List<Trial> advised = each(best, trial -> trial.advisedBy(adviser), heartbeat);
            if (isBetter(advised, best, significanceFor(method, medium))) {
                admitted.add(method);
                best = advised;
            }
        }
        return admitted;
    }

    private static double significanceFor(Method method, Medium medium) {
        if (Models.starter().of(medium).advisers().contains(method)) {
            return INCUMBENT_SIGNIFICANCE;
        }
        return method == Method.CODE ? CODE_SIGNIFICANCE : SIGNIFICANCE;
    }

    /** A fair draw of the medium's glyphs, each with the classifier's own candidates. */
    private static List<Trial> trials(Models models, Medium medium, Corpus validation, long seed, Runnable heartbeat) {
        List<Trial> drawn = new ArrayList<>();
        Random random = new Random(seed);
        int[] offered = {0};
        validation.forEach(sample -> sample.lines().stream()
                .flatMap(line -> line.glyphs().stream())
                .filter(glyph -> sample.handwriting().medium() == medium
                        && !glyph.region().isEmpty())
                .forEach(glyph -> {
                    Trial trial = new Trial(sample.handwriting(), glyph, List.of());
                    int place = random.nextInt(++offered[0]);
                    if (drawn.size() < MOST_GLYPHS) {
                        drawn.add(place, trial);
                    } else if (place < MOST_GLYPHS) {
                        drawn.set(place, trial);
                    }
                }));
        return each(drawn, trial -> trial.readBy(models.of(medium).classifier()), heartbeat);
    }

    private static List<Trial> each(List<Trial> trials, UnaryOperator<Trial> step, Runnable heartbeat) {
        return trials.parallelStream()
                .map(trial -> {
                    heartbeat.run();
                    return step.apply(trial);
                })
                .toList();
    }

    private static boolean isBetter(List<Trial> after, List<Trial> before, double significance) {
        int[] gains = IntStream.range(0, after.size())
                .map(i -> Boolean.compare(after.get(i).isRight(), before.get(i).isRight()))
                .filter(gain -> gain != 0)
                .toArray();
        return Arrays.stream(gains).sum() > significance * Math.sqrt(gains.length);
    }

    private record Trial(Handwriting handwriting, LabelledGlyph truth, List<Candidate> candidates) {
        Trial readBy(Classifier classifier) {
            return new Trial(handwriting, truth, SecondLook.candidates(classifier, handwriting, truth.region()));
        }

        ClassifiedGlyph classified() {
            return new ClassifiedGlyph((Ink) handwriting, truth.region(), truth.label(), candidates);
        }

        Trial advisedBy(Adviser adviser) {
            return new Trial(handwriting, truth, adviser.advise(handwriting, truth.region(), candidates));
        }

        boolean isRight() {
            return candidates.get(0).label().equals(truth.label());
        }
    }
}
