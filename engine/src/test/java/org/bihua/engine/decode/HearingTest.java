package org.bihua.engine.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.engine.Written.STARTER;
import static org.bihua.engine.Written.regionsOf;

import java.util.List;
import java.util.stream.IntStream;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.Written;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.Method;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.language.Language;
import org.bihua.engine.network.Network;
import org.bihua.engine.network.Scripted;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Region;
import org.bihua.engine.train.Corpus;
import org.bihua.engine.train.Settings;
import org.bihua.engine.train.Trainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a network's votes do to a reading. The network is scripted, so that it says what the classifier would not. */
class HearingTest {
    private static final String TEXT = "明天去北京";
    private static final LabelledSample INK = Written.line(Medium.INK, Layout.HORIZONTAL, TEXT, 3);

    @ParameterizedTest
    @CsvSource({"INK,HORIZONTAL", "INK,VERTICAL", "IMAGE,HORIZONTAL", "IMAGE,VERTICAL"})
    void theNetworkSwaysALabelAndThePiecesGiveItsInk(Medium medium, Layout layout) {
        LabelledSample sample = Written.line(medium, layout, TEXT, 3);
        LineReader reader = readerOf(sample, new Scripted("明夫去北京", ""));

        Reading reading = reader.read(Constraints.none());

        assertThat(Written.readerOf(sample).read(Constraints.none()).text()).isEqualTo(TEXT);
        assertThat(reading.text()).isEqualTo("明夫去北京");
        assertThat(regionsOf(reading)).isEqualTo(regionsOf(sample));
        assertThat(reader.readings(Constraints.none(), 10)).map(Reading::text).contains(TEXT);
    }

    @Test
    void aGivenLabelOverrulesTheNetworkWhichShowsItsDoubt() {
        Reading held = readerOf(INK, new Scripted("明夫去北京", ""))
                .explain(Constraints.none().label(1, "天"))
                .reading();

        assertThat(held.text()).isEqualTo(TEXT);
        assertThat(held.glyphs().get(1).scores().network()).isLessThan(-5);
        assertThat(held.glyphs().get(2).scores().network()).isGreaterThan(-1);
    }

    @Test
    void aTranscriptIsAlignedWithoutIt() {
        Scripted network = new Scripted("明夫去北京", "");

        Reading aligned = readerOf(INK, network).read(Constraints.none().transcript(TEXT));

        assertThat(regionsOf(aligned)).isEqualTo(regionsOf(INK));
        assertThat(network.shown()).isEmpty();
    }

    @Test
    void aFixThatKeepsTheGlyphsCostsNoSecondLook() {
        Scripted network = new Scripted("明夫去北京", "口");
        LineReader reader = readerOf(INK, network);
        reader.read(Constraints.none());

        Reading fixed = reader.read(Constraints.none()
                .glyph(regionsOf(INK).get(1))
                .glyph(regionsOf(INK).get(2), "丢"));

        assertThat(fixed.text()).isEqualTo("明夫丢北京");
        assertThat(network.shown()).hasSize(1);
    }

    @Test
    void aGlyphThatWasSplitLosesItsVotesAndEachHalfIsShownAlone() {
        Ink ink = (Ink) INK.handwriting();
        Region whole = regionsOf(INK).get(0);
        Region sun = Region.unionOf(ink.marksOf(whole).stream()
                .filter(stroke ->
                        ink.boundsOf(stroke).right() < ink.boundsOf(whole).centreX())
                .toList());
        Scripted network = new Scripted(TEXT, "日");

        Reading split = readerOf(INK, network).read(Constraints.none().glyph(sun));

        assertThat(split.text()).startsWith("日").doesNotContain("明").endsWith("天去北京");
        assertThat(network.shown()).hasSize(3);
    }

    @ParameterizedTest
    @EnumSource(names = {"HORIZONTAL", "VERTICAL"})
    void theLineIsShownAgainWithoutWhatIsCalledNoise(Layout layout) {
        LabelledSample sample = Written.line(Medium.IMAGE, layout, TEXT, 3);
        Scripted network = new Scripted(TEXT, "");
        LineReader reader = readerOf(sample, network);
        Constraints noise = Constraints.none().noise(regionsOf(sample).get(2));

        reader.read(Constraints.none());
        reader.read(noise);
        reader.explain(noise);

        assertThat(network.shown()).hasSize(2);
        assertThat(darkPixels(network.shown().get(1)))
                .isLessThan(darkPixels(network.shown().get(0)) * 9 / 10);
        assertThat(reader.read(Constraints.none().noise(sample.handwriting().writing())))
                .isEqualTo(Reading.EMPTY);
    }

    @Test
    void aLoneGlyphMayGetALabelThatOnlyTheNetworkHas() {
        Handwriting door = Written.character(Medium.IMAGE, "门", 3).handwriting();

        assertThat(STARTER.classify(door, door.writing())).map(Candidate::label).doesNotContain("門");
        assertThat(STARTER.with(new Scripted("", "門")).classify(door, door.writing()))
                .map(Candidate::label)
                .contains("门", "門");
    }

    @Test
    void aTaughtCharacterThatTheNetworkLacksDoesNotLoseToItsLookAlike() {
        List<LabelledSample> lessons = IntStream.range(0, 6)
                .mapToObj(seed -> Written.relabelled(Written.character(Medium.IMAGE, "吉", seed), "𠮷"))
                .toList();
        Models taught = Trainer.train(
                Corpus.of(lessons), 6, Corpus.of(List.of()), Settings.USUAL.only(Medium.IMAGE), (step, done) -> {});
        Handwriting glyph = lessons.get(0).handwriting();

        assertThat(Recognizer.of(taught)
                        .with(new Scripted("", "吉"))
                        .read(glyph, Layout.CHARACTER)
                        .text())
                .isEqualTo("𠮷");
    }

    @Test
    void aLineThatIsFarTooLongIsNotShown() {
        Ink ends = Ink.of(List.of(Stroke.of(0, 0, 50, 50), Stroke.of(50_000, 50, 50_050, 0)));
        Scripted network = new Scripted(TEXT, "");

        assertThat(STARTER.with(network).read(ends, Layout.HORIZONTAL))
                .isEqualTo(STARTER.read(ends, Layout.HORIZONTAL));
        assertThat(network.shown()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = "BEST", mode = EnumSource.Mode.EXCLUDE)
    void theOtherMethodsAreOurOwn(Method method) {
        Scripted network = new Scripted("明夫去北京", "夫");
        Recognizer own = STARTER.with(method);
        for (Layout layout : List.of(Layout.HORIZONTAL, Layout.CHARACTER)) {
            Handwriting scan = Written.line(Medium.IMAGE, Layout.HORIZONTAL, layout == Layout.CHARACTER ? "天" : TEXT, 3)
                    .handwriting();

            assertThat(own.with(network).read(scan, layout)).isEqualTo(own.read(scan, layout));
            assertThat(own.with(network).networkFor(Medium.IMAGE, layout)).isEmpty();
        }
        assertThat(network.shown()).isEmpty();
    }

    private static LineReader readerOf(LabelledSample sample, Network network) {
        return STARTER.with(network)
                .with(Language.NONE)
                .reader(sample.handwriting(), sample.lines().get(0).unlabelled());
    }

    private static long darkPixels(GreyImage image) {
        return IntStream.range(0, image.width() * image.height())
                .filter(pixel -> image.grey(pixel) < 128)
                .count();
    }
}
