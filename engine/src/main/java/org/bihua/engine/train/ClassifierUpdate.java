package org.bihua.engine.train;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bihua.engine.classify.CharacterClass;
import org.bihua.engine.classify.ClassHistory;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Quadratic;
import org.bihua.engine.decode.MediumModel;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.support.Lazy;

/** Teaches a trained classifier some more samples, and makes it forget others, within the projection that it has. */
final class ClassifierUpdate {
    private final Classifier base;
    private final Map<String, Learned> classes = new LinkedHashMap<>();
    private final Supplier<float[][]> means;

    private ClassifierUpdate(MediumModel model) {
        base = model.classifier();
        for (CharacterClass known : base.classes()) {
            int type = classes.size();
            List<float[]> prototypes = List.of(base.prototypes().of(type));
            classes.put(
                    known.label(),
                    new Learned(known.label(), model.histories().get(type), known.quadratic(), prototypes));
        }
        means = new Lazy<>(() ->
                base.classes().stream().map(known -> known.quadratic().mean()).toArray(float[][]::new));
    }

    static MediumModel of(MediumModel model, SampleBank more, SampleBank less, DoubleConsumer progress) {
        SampleBank added = more.without(less);
        SampleBank removed = less.without(more);
        List<String> labels = Stream.concat(added.labels().stream(), removed.labels().stream())
                .distinct()
                .toList();
        if (labels.isEmpty()) {
            return model;
        }
        ClassifierUpdate update = new ClassifierUpdate(model);
        List<Optional<Learned>> changed =
                Tally.map(labels.size(), progress, i -> update.changed(labels.get(i), added, removed));
        for (int i = 0; i < labels.size(); i++) {
            String label = labels.get(i);
            changed.get(i)
                    .ifPresentOrElse(learned -> update.classes.put(label, learned), () -> update.classes.remove(label));
        }
        List<ClassHistory> histories =
                update.classes.values().stream().map(Learned::history).toList();
        return model.with(update.classifier(new Standing(histories)), histories);
    }

    /** Nothing, where a class that the starter lacks has lost its last sample. */
    private Optional<Learned> changed(String label, SampleBank added, SampleBank removed) {
        Optional<Learned> rest = Optional.ofNullable(classes.get(label))
                .map(learned -> learned.without(Matrices.times(removed.samples(label), base.projection())))
                .filter(learned -> learned.history.shipped() || learned.history.glyphs() > 0);
        float[][] points = Matrices.times(added.samples(label), base.projection());
        return points.length == 0
                ? rest
                : Optional.of(rest.orElseGet(() -> newcomer(label, points)).with(points));
    }

    private Learned newcomer(String label, float[][] points) {
        Quadratic expected = LookAlikes.expectedAt(
                Vectors.mean(points),
                means.get(),
                type -> base.classes().get(type).quadratic().spreads());
        return new Learned(label, ClassHistory.NONE, expected, List.of());
    }

    private Classifier classifier(Standing standing) {
        return new Classifier(
                classes.values().stream()
                        .map(learned -> standing.classOf(learned.label, learned.history, learned.quadratic))
                        .toList(),
                base.projection(),
                base.prototypes()
                        .requantising(classes.values().stream()
                                .flatMap(learned -> learned.prototypes.stream())
                                .toArray(float[][]::new)),
                Calibrator.calibrationsOf(base));
    }

    private record Learned(String label, ClassHistory history, Quadratic quadratic, List<float[]> prototypes) {
        Learned with(float[][] points) {
            float[] mean = towards(quadratic.mean(), history.glyphs(), Vectors.mean(points), points.length);
            float[][] spreads = Spreads.with(quadratic.spreads(), history.glyphs(), points, mean, Spreads.MOST);
            return moved(history.plus(points.length), Quadratic.of(mean, spreads));
        }

        Learned without(float[][] points) {
            int gone = Math.min(points.length, history.glyphs());
            float[] mean = quadratic.mean();
            float[][] spreads = quadratic.spreads();
            for (int i = 0; i < gone; i++) {
                spreads = Spreads.without(spreads, history.glyphs() - i, points[i], mean);
                mean = towards(mean, history.glyphs() - i, points[i], -1);
            }
            return gone == 0 ? this : moved(history.plus(-gone), Quadratic.of(mean, spreads));
        }

        private float[] towards(float[] mean, int learned, float[] point, int weight) {
            double earlier = learned + (history.shipped() ? Adaptation.MEAN_PRIOR : LookAlikes.MEAN_PRIOR);
            return Vectors.plus(mean, weight / (earlier + weight), Vectors.minus(point, mean));
        }

        /** Prototypes that LVQ has placed keep their places about the mean. The others follow the widest spread. */
        private Learned moved(ClassHistory newHistory, Quadratic moved) {
            float[] step = Vectors.minus(moved.mean(), quadratic.mean());
            Stream<float[]> placed = history.glyphs() < Lvq.FEWEST_SAMPLES
                    ? Arrays.stream(Lvq.split(moved, new float[0][]))
                    : prototypes.stream().map(prototype -> Vectors.plus(prototype, 1, step));
            return new Learned(label, newHistory, moved, placed.toList());
        }
    }
}
