package org.bihua.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.CharacterClass;
import org.bihua.engine.classify.Method;
import org.bihua.engine.decode.Constraints;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.language.Language;
import org.bihua.engine.reference.Gb2312;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RecognizerTest {
    private static final String TEXT = "今天我们去北京";

    @ParameterizedTest
    @CsvSource({"INK,HORIZONTAL", "INK,VERTICAL", "INK,OVERLAID", "IMAGE,HORIZONTAL", "IMAGE,VERTICAL"})
    void readsLinesOfEveryLayout(Medium medium, Layout layout) {
        List<String> texts = IntStream.range(0, 10)
                .mapToObj(seed -> Written.line(medium, layout, TEXT, seed))
                .map(line -> Written.STARTER.read(line.handwriting(), layout).text())
                .toList();

        assertThat(texts).filteredOn(TEXT::equals).hasSizeGreaterThanOrEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"INK,BEST", "INK,COMPACT", "INK,MQDF", "IMAGE,BEST", "IMAGE,COMPACT", "IMAGE,MQDF"})
    void ranksTenCandidatesWhoseConfidencesAreProbabilities(Medium medium, Method method) {
        Handwriting glyph = Written.character(medium, "南", 1).handwriting();

        List<Candidate> candidates = Written.STARTER.with(method).classify(glyph, glyph.writing());

        assertThat(candidates)
                .hasSize(10)
                .isSortedAccordingTo(
                        Comparator.comparingDouble(Candidate::confidence).reversed());
        assertThat(candidates.get(0).label()).isEqualTo("南");
        assertThat(candidates.stream().mapToDouble(Candidate::confidence).sum()).isBetween(0.5, 1.0);
    }

    @ParameterizedTest
    @EnumSource(Medium.class)
    void starterKnowsAllOfGb2312WithDigitsLettersAndPunctuation(Medium medium) {
        List<CharacterClass> classes = Models.starter().of(medium).classifier().classes();
        Map<String, Float> logPriors =
                classes.stream().collect(Collectors.toMap(CharacterClass::label, CharacterClass::logPrior));

        assertThat(Gb2312.common().size() + Gb2312.rare().size()).isEqualTo(6763);
        assertThat(logPriors.keySet().containsAll(Gb2312.common())).isTrue();
        assertThat(logPriors.keySet().containsAll(Gb2312.rare())).isTrue();
        assertThat(logPriors).containsKeys("0", "9", "A", "z", "，", "。", "？", "《");
        assertThat(logPriors.get("的")).isGreaterThan(logPriors.get("鼗"));
    }

    @Test
    void readsInkTheSameAtAnyScaleAndPlace() {
        Ink ink = (Ink) Written.line(Medium.INK, Layout.HORIZONTAL, TEXT, 1).handwriting();
        Ink moved = Ink.of(Curves.placed(ink.strokes(), 0.01, -3, 7));

        assertThat(Written.STARTER.read(moved, Layout.HORIZONTAL).text()).isEqualTo(TEXT);
    }

    @Test
    void addressLanguageFavoursAnAddress() {
        String address = "安徽省阜阳市颍州区";
        Handwriting line =
                Written.line(Medium.IMAGE, Layout.HORIZONTAL, address, 1).handwriting();
        Function<Language, Double> languageScore =
                language -> Written.STARTER
                        .with(language)
                        .read(line, Layout.HORIZONTAL, Constraints.none().transcript(address))
                        .glyphs()
                        .stream()
                        .mapToDouble(glyph -> glyph.scores().language())
                        .sum();

        assertThat(languageScore.apply(Language.ADDRESS)).isGreaterThan(languageScore.apply(Language.GENERAL));
        assertThat(languageScore.apply(Language.GENERAL)).isGreaterThan(languageScore.apply(Language.NONE));
    }

    @Test
    void partsCharactersThatTouch() {
        Scan apart =
                (Scan) Written.line(Medium.IMAGE, Layout.HORIZONTAL, "工土王工", 2).handwriting();
        Scan touching = withoutBlankColumns(apart);
        assertThat(touching.marksOf(touching.writing()).size())
                .isLessThan(apart.marksOf(apart.writing()).size());

        Reading reading = Written.STARTER.read(touching, Layout.HORIZONTAL);

        assertThat(reading.glyphs()).hasSize(4);
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void blankPaperADotAndNoStrokesReadAsNothing(Layout layout) {
        byte[] paper = new byte[40 * 40];
        Arrays.fill(paper, (byte) 255);
        Scan blank = Scan.of(GreyImage.of(40, 40, paper));
        for (int y = 18; y < 22; y++) {
            Arrays.fill(paper, 40 * y + 18, 40 * y + 22, (byte) 0);
        }

        assertThat(List.of(
                        blank,
                        Scan.of(GreyImage.of(40, 40, paper)),
                        Ink.of(List.of()),
                        Ink.of(List.of(Stroke.of(5, 5)))))
                .allSatisfy(sample ->
                        assertThat(Written.STARTER.read(sample, layout)).isEqualTo(Reading.EMPTY));
    }

    @Test
    void readsALineWithoutHeight() {
        Ink flat = Ink.of(IntStream.range(0, 3)
                .mapToObj(i -> Stroke.of(80 * i, 10, 80 * i + 60, 10))
                .toList());

        assertThat(Region.unionOf(Written.regionsOf(Written.STARTER.read(flat, Layout.HORIZONTAL))))
                .isEqualTo(flat.writing());
    }

    @Property(tries = 40, seed = "1")
    void givesEveryPointOfAScribbleToOneGlyph(@ForAll long seed, @ForAll Layout layout) {
        Random random = new Random(seed);
        Ink scribble = Ink.of(Stream.generate(() -> Curves.through(
                        random.doubles(2L * random.nextInt(1, 6), 0, 100).toArray()))
                .limit(random.nextInt(2, 25))
                .toList());

        Reading reading = Written.STARTER.read(scribble, layout);

        List<Region> regions = Written.regionsOf(reading);
        assertThat(Region.unionOf(regions)).isEqualTo(scribble.writing());
        assertThat(regions.stream().mapToInt(Region::size).sum())
                .isEqualTo(scribble.writing().size());
        assertThat(reading.glyphs())
                .allSatisfy(glyph -> assertThat(glyph.confidence()).isBetween(0.0, 1.0));
    }

    private static Scan withoutBlankColumns(Scan scan) {
        GreyImage image = scan.image();
        int[] inked = IntStream.range(0, image.width())
                .filter(x -> IntStream.range(0, image.height())
                                .filter(y -> image.grey(x, y) < 128)
                                .count()
                        > 2)
                .toArray();
        byte[] pixels = new byte[inked.length * image.height()];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) image.grey(inked[i % inked.length], i / inked.length);
        }
        return Scan.of(GreyImage.of(inked.length, image.height(), pixels));
    }
}
