package org.bihua.engine.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.image.Sheet;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.sample.TextLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LineFinderTest {
    @ParameterizedTest
    @CsvSource({"INK,0", "INK,5", "IMAGE,0", "IMAGE,-5"})
    void splitsAPageIntoRowsFromTheTop(Medium medium, int rise) {
        List<List<Stroke>> rows = List.of(
                Sheet.line(10, 150, 80 + 2 * rise, 60, rise),
                Sheet.line(12, 30, 155, 60, rise),
                Sheet.line(2, 30, 230, 60, rise),
                Sheet.line(12, 30, 305, 60, rise));

        assertSplits(medium, rows, Layout.HORIZONTAL);
    }

    @ParameterizedTest
    @EnumSource(Medium.class)
    void splitsAPageIntoColumnsFromTheRight(Medium medium) {
        List<List<Stroke>> columns =
                List.of(Sheet.line(8, 400, 30, 2, 60), Sheet.line(8, 315, 30, 2, 60), Sheet.line(5, 230, 30, 2, 60));

        assertSplits(medium, columns, Layout.VERTICAL);
    }

    @Test
    void theOrderOfWritingDecidesAnEvenlySpacedPageOfInk() {
        assertSplits(
                Medium.INK,
                IntStream.range(0, 5)
                        .mapToObj(i -> Sheet.line(5, 400 - 70 * i, 30, 0, 70))
                        .toList(),
                Layout.VERTICAL);
    }

    @Test
    void cutsABlobThatJoinsTwoLines() {
        Handwriting page = written(
                Medium.IMAGE,
                List.of(
                        Sheet.line(10, 30, 30, 60, 0),
                        Sheet.line(10, 30, 110, 60, 0),
                        List.of(Stroke.of(160, 35, 190, 155))));

        List<TextLine> lines = LineFinder.find(page, SampleKind.PAGE);

        assertThat(lines).hasSize(2);
        assertThat(page.boundsOf(lines.get(0).region()).bottom()).isBetween(85.0, 105.0);
        assertThat(lines.get(0).region().intersects(lines.get(1).region())).isFalse();
        assertThat(lines.get(0).region().union(lines.get(1).region())).isEqualTo(page.writing());
    }

    @ParameterizedTest
    @CsvSource({
        "INK,1,0,0,CHARACTER",
        "INK,6,60,0,HORIZONTAL",
        "INK,6,0,60,VERTICAL",
        "INK,4,0,0,OVERLAID",
        "INK,12,60,6,HORIZONTAL",
        "IMAGE,1,0,0,CHARACTER",
        "IMAGE,6,60,0,HORIZONTAL",
        "IMAGE,6,0,60,VERTICAL",
        "IMAGE,12,60,6,HORIZONTAL"
    })
    void tellsTheKindsApart(Medium medium, int count, int dx, int dy, Layout expected) {
        Handwriting sample = written(medium, List.of(Sheet.line(count, 20, 20, dx, dy)));

        assertThat(LineFinder.find(sample, SampleKind.AUTO)).containsExactly(new TextLine(sample.writing(), expected));
    }

    @ParameterizedTest
    @EnumSource(Medium.class)
    void aFlatCharacterIsNoLine(Medium medium) {
        Handwriting two = written(medium, List.of(List.of(Stroke.of(40, 20, 90, 20), Stroke.of(20, 45, 120, 45))));

        assertThat(LineFinder.find(two, SampleKind.AUTO))
                .extracting(TextLine::layout)
                .containsExactly(Layout.CHARACTER);
    }

    @ParameterizedTest
    @CsvSource({"INK,CHAR,CHARACTER", "INK,OVERLAID,OVERLAID", "INK,LINE,VERTICAL", "IMAGE,OVERLAID,VERTICAL"})
    void aGivenKindOverrulesTheShape(Medium medium, SampleKind kind, Layout expected) {
        Handwriting page = written(medium, List.of(Sheet.line(8, 120, 20, 0, 60), Sheet.line(8, 20, 20, 0, 60)));

        assertThat(LineFinder.find(page, kind)).containsExactly(new TextLine(page.writing(), expected));
    }

    @ParameterizedTest
    @EnumSource(SampleKind.class)
    void blanksAndDotsAreOneLine(SampleKind kind) {
        for (Handwriting sample : List.of(
                Ink.of(List.of()),
                Ink.of(List.of(Stroke.of(5, 5))),
                Ink.of(List.of(Stroke.of(5, 5), Stroke.of(900, 700))),
                Scan.of(new Sheet(50, 50).image()))) {
            assertThat(LineFinder.find(sample, kind))
                    .extracting(TextLine::region)
                    .containsExactly(sample.writing());
        }
    }

    @Test
    void everyStrokeOfAnyScribbleIsInExactlyOneLine() {
        Random random = new Random(3);
        for (int trial = 0; trial < 100; trial++) {
            float reach = random.nextFloat(1, 300);
            Ink ink = Ink.of(Stream.generate(() -> {
                        float x = random.nextFloat(1000);
                        float y = random.nextFloat(1000);
                        return Stroke.of(x, y, x + random.nextFloat(reach), y + random.nextFloat(reach));
                    })
                    .limit(1 + random.nextInt(40))
                    .toList());

            assertThat(LineFinder.find(ink, SampleKind.PAGE).stream()
                            .flatMap(line -> ink.strokesOf(line.region()).stream()))
                    .containsExactlyInAnyOrderElementsOf(ink.strokes());
        }
    }

    private static void assertSplits(Medium medium, List<List<Stroke>> lines, Layout layout) {
        Handwriting page = written(medium, lines);
        for (SampleKind kind : List.of(SampleKind.PAGE, SampleKind.AUTO)) {
            List<TextLine> found = LineFinder.find(page, kind);

            assertThat(found).hasSameSizeAs(lines).allMatch(line -> line.layout() == layout);
            for (int i = 0; i < lines.size(); i++) {
                assertThat(page.boundsOf(found.get(i).region()))
                        .usingRecursiveComparison()
                        .withEqualsForType((Double a, Double b) -> Math.abs(a - b) <= 5, Double.class)
                        .isEqualTo(Ink.of(lines.get(i)).extent());
            }
        }
    }

    private static Handwriting written(Medium medium, List<List<Stroke>> lines) {
        List<Stroke> strokes = lines.stream().flatMap(List::stream).toList();
        return medium == Medium.INK
                ? Ink.of(strokes)
                : Scan.of(new Sheet(800, 560).write(strokes).image());
    }
}
