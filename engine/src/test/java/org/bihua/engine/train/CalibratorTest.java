package org.bihua.engine.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.bihua.engine.Models;
import org.bihua.engine.classify.Calibration;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Method;
import org.bihua.engine.features.Features;
import org.bihua.engine.reference.Gb2312;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.synth.Hand;
import org.junit.jupiter.api.Test;

class CalibratorTest {
    @Test
    void fittedConfidencesMatchTheShareThatIsRight() {
        Classifier starter = Models.starter().of(Medium.INK).classifier();
        Classifier timid = starter.calibrated(Map.of(
                Method.BEST,
                new Calibration(3, 300),
                Method.COMPACT,
                new Calibration(3, 300),
                Method.MQDF,
                new Calibration(3, 300)));

        Classifier fitted = Calibrator.calibrated(timid, timid, new SampleBank(), bank(0));

        assertThat(overconfidenceOf(timid)).isLessThan(-0.3);
        assertThat(overconfidenceOf(fitted)).isCloseTo(0, within(0.05));
    }

    private static double overconfidenceOf(Classifier classifier) {
        return bank(1).draw(Integer.MAX_VALUE).stream()
                .mapToDouble(sample -> {
                    Candidate best = classifier
                            .match(sample.getValue(), Method.BEST)
                            .candidates()
                            .get(0);
                    return best.confidence() - (best.label().equals(sample.getKey()) ? 1 : 0);
                })
                .average()
                .orElseThrow();
    }

    private static SampleBank bank(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        SampleBank bank = new SampleBank();
        for (String label : Gb2312.common().subList(0, 500)) {
            Ink ink = Ink.of(new Hand(random).write(label));
            bank.add(label, SampleBank.packed(Features.of(ink, ink.writing())));
        }
        return bank;
    }
}
