package org.bihua.engine.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.bihua.engine.classify.CharacterClass;
import org.bihua.engine.classify.ClassHistory;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Prototypes;
import org.bihua.engine.classify.Quadratic;
import org.bihua.engine.decode.MediumModel;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Vectors;

/** Teaches a trained classifier some more samples, and makes it forget others, within the projection that it has. */
final class ClassifierUpdate {
    private ClassifierUpdate() {}

    static MediumModel of(MediumModel base, SampleBank more, SampleBank less, DoubleConsumer progress) {
        SampleBank added = more.without(less);
        SampleBank removed = less.without(more);
        List<String> labels = Stream.concat(added.labels().stream(), removed.labels().stream())
                .distinct()
                .toList();
        if (labels.isEmpty()) {
            return base;
        }
        Classifier classifier = base.classifier();
        float[][] projection = classifier.projection();
        Map<String, Learned> classes = classesOf(base);
        List<Learned> changed = Tally.map(labels.size(), progress, index -> {
            String label = labels.get(index);
            Learned learned = classes.getOrDefault(label, Learned.nothingOf(label, projection[0].length));
            for (float[] point : Matrices.times(removed.samples(label), projection)) {
                learned = learned.without(point);
            }
            return learned.with(Matrices.times(added.samples(label), projection));
        });
        changed.forEach(learned -> classes.put(learned.label, learned));
        classes.values().removeIf(learned -> !learned.history.shipped() && learned.history.glyphs() == 0);
        return assembled(base, new ArrayList<>(classes.values()));
    }

    private static Map<String, Learned> classesOf(MediumModel model) {
        Map<String, Learned> classes = new LinkedHashMap<>();
        for (CharacterClass known : model.classifier().classes()) {
            int type = classes.size();
            classes.put(
                    known.label(),
                    new Learned(
                            known.label(),
                            model.histories().get(type),
                            known.quadratic(),
                            List.of(model.classifier().prototypes().of(type))));
        }
        return classes;
    }

    private static MediumModel assembled(MediumModel base, List<Learned> classes) {
        List<ClassHistory> histories = classes.stream().map(Learned::history).toList();
        Standing standing = new Standing(histories);
        Classifier classifier = new Classifier(
                classes.stream()
                        .map(learned -> standing.classOf(learned.label, learned.history, learned.quadratic))
                        .toList(),
                base.classifier().projection(),
                Prototypes.quantising(classes.stream()
                        .flatMap(learned -> learned.prototypes.stream())
                        .toArray(float[][]::new)),
                Calibrator.calibrationsOf(base.classifier()));
        return base.with(classifier, histories);
    }

    private record Learned(String label, ClassHistory history, Quadratic quadratic, List<float[]> prototypes) {
        static Learned nothingOf(String label, int dimensions) {
            return new Learned(
                    label, ClassHistory.NONE, Quadratic.of(new float[dimensions], new float[0][]), List.of());
        }

        Learned with(float[][] points) {
            if (points.length == 0) {
                return this;
            }
            float[] mean = towards(Vectors.mean(points), points.length);
            float[][] spreads = Spreads.with(quadratic.spreads(), history.glyphs(), points, mean, Spreads.MOST);
            return moved(history.plus(points.length), mean, spreads);
        }

        Learned without(float[] point) {
            if (history.glyphs() == 0) {
                return this;
            }
            if (!history.shipped() && history.glyphs() == 1) {
                return nothingOf(label, point.length);
            }
            float[][] spreads = Spreads.without(quadratic.spreads(), history.glyphs(), point, quadratic.mean());
            return moved(history.plus(-1), towards(point, -1), spreads);
        }

        private float[] towards(float[] point, int weight) {
            double earlier = history.glyphs() + (history.shipped() ? Adaptation.MEAN_PRIOR : 0);
            return Vectors.plus(quadratic.mean(), weight / (earlier + weight), Vectors.minus(point, quadratic.mean()));
        }

        /** Prototypes that LVQ has placed keep their places about the mean. The others follow the widest spread. */
        private Learned moved(ClassHistory newHistory, float[] mean, float[][] spreads) {
            Quadratic moved = Quadratic.of(mean, spreads);
            float[] step = Vectors.minus(mean, quadratic.mean());
            Stream<float[]> placed = history.glyphs() < Lvq.FEWEST_SAMPLES
                    ? Arrays.stream(Lvq.split(moved, new float[0][]))
                    : prototypes.stream().map(prototype -> Vectors.plus(prototype, 1, step));
            return new Learned(label, newHistory, moved, placed.toList());
        }
    }
}
