package org.bihua.engine.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bihua.engine.Models;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Method;
import org.bihua.engine.decode.Adviser;
import org.bihua.engine.features.Features;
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

    private Audition() {}

    static Models of(Models models, Corpus validation, Runnable heartbeat) {
        Models result = models;
        for (Medium medium : Medium.values()) {
            List<Trial> trials = trials(models, medium, validation, heartbeat);
            List<Method> admitted = new ArrayList<>();
            if (trials.size() < FEWEST_GLYPHS) {
                // With so little work the classifier is still close to the starter's, and has the same needs.
                admitted.addAll(Models.starter().of(medium).advisers());
            } else {
                // The fusion is fitted on one half and judged on the other.
                List<Trial> judged = trials;
                if (medium == Medium.INK) {
                    result = result.with(result.structure()
                            .calibratedOn(trials.subList(0, trials.size() / 2).stream()
                                    .map(Trial::classified)
                                    .toList()));
                    judged = trials.subList(trials.size() / 2, trials.size());
                }
                for (Method method : List.of(Method.STRUCTURAL, Method.CODE)) {
                    if (helps(result.voterOf(method), judged, heartbeat)) {
                        admitted.add(method);
                    }
                }
            }
            result = result.with(medium, models.of(medium).advisedBy(admitted));
        }
        return result;
    }

    /** A fair draw of the medium's glyphs, each with the classifier's own candidates. */
    private static List<Trial> trials(Models models, Medium medium, Corpus validation, Runnable heartbeat) {
        List<Trial> drawn = new ArrayList<>();
        Random random = new Random(0);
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
        return drawn.parallelStream()
                .map(trial -> {
                    heartbeat.run();
                    return trial.readBy(models.of(medium).classifier());
                })
                .toList();
    }

    private static boolean helps(Adviser adviser, List<Trial> trials, Runnable heartbeat) {
        int[] gains = trials.parallelStream()
                .mapToInt(trial -> {
                    heartbeat.run();
                    return trial.gainFrom(adviser);
                })
                .filter(gain -> gain != 0)
                .toArray();
        return Arrays.stream(gains).sum() > SIGNIFICANCE * Math.sqrt(gains.length);
    }

    private record Trial(Handwriting handwriting, LabelledGlyph truth, List<Candidate> candidates) {
        Trial readBy(Classifier classifier) {
            return new Trial(
                    handwriting,
                    truth,
                    classifier
                            .match(Features.of(handwriting, truth.region()), Method.BEST)
                            .candidates());
        }

        ClassifiedGlyph classified() {
            return new ClassifiedGlyph((Ink) handwriting, truth.region(), truth.label(), candidates);
        }

        /** 1 if the adviser mends this glyph, and -1 if it breaks it. */
        int gainFrom(Adviser adviser) {
            return Boolean.compare(
                    isRight(adviser.advise(handwriting, truth.region(), candidates)), isRight(candidates));
        }

        private boolean isRight(List<Candidate> ranked) {
            return ranked.get(0).label().equals(truth.label());
        }
    }
}
