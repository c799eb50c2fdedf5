package org.bihua.engine.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.ink.Stroke;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ForegroundTest {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 400;

    static Stream<Named<UnaryOperator<Sheet>>> papers() {
        Random random = new Random(1);
        return Stream.of(
                Named.of("white", sheet -> sheet),
                Named.of("grey", sheet -> sheet.tone((x, y, grey) -> grey * 0.55)),
                Named.of(
                        "fading light",
                        sheet -> sheet.tone(
                                (x, y, grey) -> grey * (0.95 - 0.55 * x / WIDTH) + 3 * random.nextGaussian())),
                Named.of("a hard shadow", sheet -> sheet.tone((x, y, grey) -> grey * (x + y > 600 ? 0.5 : 0.9))),
                Named.of("chalk", sheet -> sheet.tone((x, y, grey) -> 240 - grey * (0.8 - 0.2 * y / HEIGHT))),
                Named.of("noise", sheet -> sheet.tone((x, y, grey) -> 40 + 0.7 * grey + 12 * random.nextGaussian())),
                Named.of("dust", sheet -> sheet.tone((x, y, grey) -> random.nextInt(400) == 0 ? 20 : grey)),
                Named.of("a desk", sheet -> sheet.tone((x, y, grey) -> x < 15 || x > 740 || y < 20 ? 45 : grey * 0.9)),
                Named.of("black rules", sheet -> ruled(sheet, 0, 30)),
                Named.of("skewed rules", sheet -> ruled(sheet, 25, 30)),
                Named.of("squares", ForegroundTest::squared));
    }

    @ParameterizedTest
    @MethodSource("papers")
    void findsTheWritingAndLittleElse(UnaryOperator<Sheet> paper) {
        GreyImage clean = write(new Sheet(WIDTH, HEIGHT)).image();

        BitSet found =
                Foreground.of(paper.apply(write(new Sheet(WIDTH, HEIGHT))).image());

        assertThat(shareFound(clean, found)).isGreaterThan(0.97);
        assertThat(shareOnPaper(clean, found)).isLessThan(0.08);
    }

    @Test
    void aSmallBlurredCropWithHardlyAnyPaperKeepsItsStrokes() {
        GreyImage stems = new Sheet(21, 24)
                .tone((x, y, grey) -> 150 - 80 * Math.cos(2 * Math.PI * (x - 5) / 10.5))
                .image();

        BitSet found = Foreground.of(stems);

        assertThat(found.get(12 * 21 + 5)).isTrue();
        assertThat(found.get(12 * 21 + 10)).isFalse();
    }

    @ParameterizedTest
    @MethodSource("papers")
    void blankPaperHasNoInk(UnaryOperator<Sheet> paper) {
        assertThat(Foreground.of(paper.apply(new Sheet(WIDTH, HEIGHT)).image()).cardinality())
                .isZero();
    }

    @Test
    void keepsWhatIsWrittenAlongAPaleRule() {
        List<Stroke> along = List.of(Stroke.of(700, 70, 750, 70));
        GreyImage clean = new Sheet(WIDTH, HEIGHT).write(along).image();

        BitSet found = Foreground.of(
                write(ruled(new Sheet(WIDTH, HEIGHT), 0, 165)).write(along).image());

        assertThat(shareFound(clean, found)).isEqualTo(1);
        assertThat(found.get(70 * WIDTH + 10)).isFalse();
    }

    @Test
    void aStrokeThatCrossesAnUnderlineStaysInOnePiece() {
        Sheet sheet = new Sheet(WIDTH, 120).write(Sheet.line(8, 30, 20, 60, 0)).rule(20, 85, 780, 85, 4, 30);

        BitSet found =
                Foreground.of(sheet.write(List.of(Stroke.of(600, 55, 650, 110))).image());

        assertThat(Blob.allOf(found, WIDTH).stream().filter(blob -> blob.right() > 560))
                .singleElement()
                .satisfies(blob -> assertThat(blob.bottom() - blob.top()).isGreaterThan(55))
                .satisfies(blob -> assertThat(blob.right() - blob.left()).isLessThan(60));
    }

    @Test
    void aLongStrokeAmongCharactersIsNoRule() {
        GreyImage image = new Sheet(WIDTH, 100)
                .write(Sheet.line(4, 10, 20, 60, 0))
                .write(List.of(Stroke.of(260, 45, 420, 45)))
                .write(Sheet.line(4, 440, 20, 60, 0))
                .image();

        assertThat(shareFound(image, Foreground.of(image))).isEqualTo(1);
    }

    static Stream<Named<Sheet>> loneCharacters() {
        return Stream.of(
                Named.of("一, mostly ink", new Sheet(60, 7).rule(2, 3.5, 58, 3.5, 5, 40)),
                Named.of("一, long and thin", new Sheet(600, 60).rule(2, 30, 598, 30, 3, 40)),
                Named.of(
                        "王 to the edges",
                        new Sheet(300, 300)
                                .rule(0, 3, 300, 3, 7, 0)
                                .rule(0, 150, 300, 150, 7, 0)
                                .rule(0, 296, 300, 296, 7, 0)
                                .rule(150, 0, 150, 300, 7, 0)),
                Named.of(
                        "十 with a brush",
                        new Sheet(400, 400).rule(40, 200, 360, 200, 70, 10).rule(200, 40, 200, 360, 70, 10)));
    }

    @ParameterizedTest
    @MethodSource("loneCharacters")
    void aLoneCharacterIsKeptWhole(Sheet sheet) {
        BitSet found = Foreground.of(sheet.image());

        assertThat(shareFound(sheet.image(), found)).isEqualTo(1);
        assertThat(shareOnPaper(sheet.image(), found)).isZero();
    }

    @Test
    void aSingleDotIsNoWriting() {
        assertThat(Foreground.of(new Sheet(100, 100).rule(50, 50, 50, 50, 4, 0).image())
                        .cardinality())
                .isZero();
    }

    @Test
    void takesAnyImage() {
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            int width = 1 + random.nextInt(trial % 2 == 0 ? 300 : 20);
            int height = 1 + random.nextInt(trial % 3 == 0 ? 300 : 20);
            int dark = random.nextInt(10);
            Sheet sheet = new Sheet(width, height).tone((x, y, grey) -> random.nextInt(9) < dark ? 0 : grey);

            assertThat(Foreground.of(sheet.image()).length()).isLessThanOrEqualTo(width * height);
        }
    }

    private static Sheet write(Sheet sheet) {
        IntStream.range(0, 4).forEach(row -> sheet.write(Sheet.line(11, 35, 35 + 80 * row, 60, 0)));
        return sheet;
    }

    private static Sheet ruled(Sheet sheet, int rise, int grey) {
        IntStream.range(0, 4).forEach(row -> sheet.rule(0, 70 + 80 * row, WIDTH, 70 + 80 * row + rise, 2, grey));
        return sheet;
    }

    /** Rows of squares with a gap between them, as on essay paper. */
    private static Sheet squared(Sheet sheet) {
        for (int top = 28; top < 300; top += 80) {
            sheet.rule(30, top, 750, top, 1.5f, 40).rule(30, top + 62, 750, top + 62, 1.5f, 40);
            for (int x = 30; x <= 750; x += 60) {
                sheet.rule(x, top, x, top + 62, 1.5f, 40);
            }
        }
        return sheet;
    }

    private static double shareFound(GreyImage clean, BitSet found) {
        return IntStream.range(0, clean.width() * clean.height())
                .filter(pixel -> clean.grey(pixel) < 100)
                .map(pixel -> found.get(pixel) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static double shareOnPaper(GreyImage clean, BitSet found) {
        return found.stream()
                .map(pixel -> clean.grey(pixel) == 255 ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
