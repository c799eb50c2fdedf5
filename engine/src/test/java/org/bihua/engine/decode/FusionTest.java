package org.bihua.engine.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.Written;
import org.bihua.engine.classify.CharacterClass;
import org.bihua.engine.classify.ClassHistory;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Method;
import org.bihua.engine.decode.Fusion.Weight;
import org.bihua.engine.network.Scripted;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.junit.jupiter.api.Test;

class FusionTest {
    private static final MediumModel STARTER = Models.starter().of(Medium.IMAGE);
    private static final String TEXT = "明天去北京";
    private static final List<LabelledSample> LINES = IntStream.range(0, 12)
            .mapToObj(seed -> Written.line(Medium.IMAGE, Layout.HORIZONTAL, TEXT, seed))
            .toList();
    private static final List<LabelledSample> GLYPHS = IntStream.range(0, 30)
            .mapToObj(seed -> Written.character(Medium.IMAGE, "天", seed))
            .toList();

    @Test
    void aNetworkThatIsRightKeepsItsSayAndOneThatIsWrongLosesIt() {
        Scripted wrong = new Scripted("朋夭丢比京", "夭");
        Fusion usual = new Fusion(STARTER);
        Fusion trusting = new Fusion(fittedTo(new Scripted(TEXT, "天")));
        MediumModel wary = fittedTo(wrong);

        for (Weight weight : List.of(Weight.NETWORK_LABEL, Weight.NETWORK_ALONE)) {
            assertThat(trusting.get(weight)).isGreaterThanOrEqualTo(usual.get(weight));
            assertThat(new Fusion(wary).get(weight)).isLessThan(usual.get(weight) / 2);
        }
        assertThat(Recognizer.of(Models.starter().with(Medium.IMAGE, wary))
                        .with(wrong)
                        .read(LINES.get(3).handwriting(), Layout.HORIZONTAL)
                        .text())
                .isEqualTo(TEXT);
    }

    @Test
    void aNetworkWithoutWeightIsNotAsked() {
        Scripted network = new Scripted(TEXT, "天");
        Models deaf = Models.starter()
                .with(Medium.IMAGE, STARTER.withFusion(Map.of("NETWORK_LABEL", 0.0, "NETWORK_ALONE", 0.0)));
        Recognizer recognizer = Recognizer.of(deaf).with(network);

        recognizer.read(LINES.get(0).handwriting(), Layout.HORIZONTAL);
        recognizer.read(GLYPHS.get(0).handwriting(), Layout.CHARACTER);

        assertThat(network.shown()).isEmpty();
        assertThat(recognizer.networkFor(Medium.IMAGE, Layout.HORIZONTAL)).isEmpty();
        assertThat(recognizer.networkFor(Medium.INK, Layout.HORIZONTAL)).hasValue("script");
    }

    @Test
    void withoutFittedWeightsTheNetworkYieldsAsAModelLearns() {
        assertThat(IntStream.of(0, 1, 5, 100)
                        .mapToObj(glyphs -> new Fusion(taughtEach(glyphs)).get(Weight.NETWORK_LABEL)))
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Collections.reverseOrder());
        assertThat(Experience.of(STARTER)).isZero();
        assertThat(Experience.of(taughtEach(100))).isOne();
    }

    @Test
    void aModelOfTheFirstFormatShowsItsExperienceByItsHandicaps() {
        Classifier starter = STARTER.classifier();
        float afterFiveGlyphs = 1 - 0.08f * 15 / (15 + 5);
        Classifier old = new Classifier(
                starter.classes().stream()
                        .map(each -> new CharacterClass(each.label(), 0, afterFiveGlyphs, each.quadratic()))
                        .toList(),
                starter.projection(),
                starter.prototypes(),
                Map.of(Method.BEST, starter.calibration(Method.BEST)));

        assertThat(Experience.of(STARTER.with(old, List.of()))).isCloseTo(Experience.of(taughtEach(5)), within(1e-3));
    }

    private static MediumModel fittedTo(Scripted network) {
        return STARTER.withFusion(new FusionTrainer(STARTER, network, () -> {}).train(LINES, GLYPHS));
    }

    private static MediumModel taughtEach(int glyphs) {
        return STARTER.with(
                STARTER.classifier(),
                Collections.nCopies(STARTER.classifier().classes().size(), ClassHistory.NONE.plus(glyphs)));
    }
}
