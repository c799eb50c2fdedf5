package org.bihua.engine.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.Written;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.decode.Glyph;
import org.bihua.engine.reference.Gb2312;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrainerTest {
    private static final String NEW_LABEL = "𠮷";

    /** Corrections that give 南 another shape, and that teach a character which the starter lacks. */
    private static final List<LabelledSample> CORRECTIONS = Stream.concat(
                    IntStream.range(0, 12)
                            .mapToObj(seed -> Written.relabelled(Written.character(Medium.INK, "鼗", seed), "南")),
                    IntStream.range(0, 12).mapToObj(seed -> Written.relabelled(twoAsOne(seed), NEW_LABEL)))
            .toList();

    private static final List<Double> FRACTIONS = Collections.synchronizedList(new ArrayList<>());
    private static Models trained;

    /** Not in an initialiser: the trainer's threads would wait for this class, and it for them. */
    @BeforeAll
    static void train() {
        trained = Trainer.train(
                Corpus.of(CORRECTIONS),
                CORRECTIONS.size(),
                Corpus.of(List.of()),
                (step, fraction) -> FRACTIONS.add(fraction));
    }

    @ParameterizedTest
    @EnumSource(Medium.class)
    void confirmedInkTeachesANewCharacterInBothMedia(Medium medium) {
        Handwriting unseen = Written.line(medium, Layout.VERTICAL, "土口", 100).handwriting();

        assertThat(Recognizer.of(trained).read(unseen, Layout.CHARACTER).text()).isEqualTo(NEW_LABEL);
    }

    @Test
    void correctionsMoveAClassTowardsThem() {
        Handwriting unseen = Written.character(Medium.INK, "鼗", 100).handwriting();

        assertThat(Written.STARTER.classify(unseen, unseen.writing()))
                .extracting(Candidate::label)
                .doesNotContain("南");
        assertThat(Recognizer.of(trained).classify(unseen, unseen.writing()))
                .extracting(Candidate::label)
                .contains("南");
    }

    @ParameterizedTest
    @EnumSource(Medium.class)
    void untaughtCharactersAreStillRead(Medium medium) {
        assertThat(rightOf(trained, medium)).isGreaterThanOrEqualTo(rightOf(Models.starter(), medium) - 5);
    }

    @Test
    void progressRunsFromNothingToAll() {
        assertThat(FRACTIONS)
                .allMatch(fraction -> fraction >= 0 && fraction <= 1)
                .endsWith(1.0);
    }

    @Test
    void throwingFromProgressCancels() {
        Progress cancelling = (step, fraction) -> {
            if (step == Progress.Step.INK_CLASSIFIER) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> Trainer.train(Corpus.of(CORRECTIONS), 1, Corpus.of(List.of()), cancelling))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aModelFileReadsAsItsModelsDid(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("模型.model");
        Handwriting unseen = twoAsOne(100).handwriting();

        trained.write(file);

        Glyph before =
                Recognizer.of(trained).read(unseen, Layout.CHARACTER).glyphs().get(0);
        Glyph after = Recognizer.of(Models.read(file))
                .read(unseen, Layout.CHARACTER)
                .glyphs()
                .get(0);
        assertThat(after.label()).isEqualTo(NEW_LABEL);
        assertThat(after.confidence()).isCloseTo(before.confidence(), within(0.05));

        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length / 100));
        assertThatThrownBy(() -> Models.read(file)).hasMessage(file + ": the model file is cut short");
        Files.writeString(file, "a letter");
        assertThatThrownBy(() -> Models.read(file)).hasMessageStartingWith(file + ": the model file is damaged");
    }

    private static LabelledSample twoAsOne(long seed) {
        Handwriting ink = Written.line(Medium.INK, Layout.VERTICAL, "土口", seed).handwriting();
        return new LabelledSample(
                ink,
                List.of(new LabelledLine(Layout.CHARACTER, List.of(new LabelledGlyph(ink.writing(), "")), true)),
                "");
    }

    private static long rightOf(Models models, Medium medium) {
        return IntStream.range(0, 100)
                .mapToObj(i -> Written.character(medium, Gb2312.common().get(37 * i), i))
                .filter(sample -> Recognizer.of(models)
                        .read(sample.handwriting(), Layout.CHARACTER)
                        .text()
                        .equals(sample.lines().get(0).text()))
                .count();
    }
}
