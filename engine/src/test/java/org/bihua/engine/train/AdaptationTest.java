package org.bihua.engine.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.Models;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Method;
import org.bihua.engine.features.Features;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.reference.Gb2312;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.synth.Hand;
import org.junit.jupiter.api.Test;

class AdaptationTest {
    @Test
    void aWritersHabitIsLearnedForCharactersThatWereNeverCorrected() {
        List<String> corrected = everyNth(0);
        List<String> others = everyNth(1);
        SampleBank bank = new SampleBank();
        corrected.forEach(label -> bank.add(label, SampleBank.packed(featuresOf(withHabit(label)))));
        Classifier starter = Models.starter().of(Medium.INK).classifier();

        Classifier taught =
                ClassifierTrainer.adapted(Medium.INK, bank, 0, share -> {}).classifier();

        long before = others.stream()
                .filter(label -> misreads(starter, withHabit(label), label))
                .count();
        long after = others.stream()
                .filter(label -> misreads(taught, withHabit(label), label))
                .count();
        assertThat(before).isGreaterThan(30);
        assertThat(after).isLessThan(before / 2);
        assertThat(others.stream().filter(label -> misreads(taught, plain(label), label)))
                .as("misread of a writer without the habit")
                .hasSizeLessThan(others.size() / 10);
    }

    private static List<String> everyNth(int first) {
        return IntStream.range(0, 300)
                .mapToObj(i -> Gb2312.common().get(12 * i + first))
                .toList();
    }

    private static List<Stroke> plain(String label) {
        return new Hand(new SplittableRandom(label.hashCode())).write(label);
    }

    /** This writer makes the first half of a character's strokes last, and adds a flourish under it. */
    private static List<Stroke> withHabit(String label) {
        List<Stroke> strokes = plain(label);
        int half = strokes.size() / 2;
        return Stream.of(
                        strokes.subList(half, strokes.size()),
                        strokes.subList(0, half),
                        List.of(Stroke.of(0.9f, 0.9f, 0.1f, 1.1f, 0.9f, 1.1f)))
                .flatMap(List::stream)
                .toList();
    }

    private static boolean misreads(Classifier classifier, List<Stroke> strokes, String label) {
        return !classifier
                .match(featuresOf(strokes), Method.BEST)
                .candidates()
                .get(0)
                .label()
                .equals(label);
    }

    private static float[] featuresOf(List<Stroke> strokes) {
        Ink ink = Ink.of(strokes);
        return Features.of(ink, ink.writing());
    }
}
