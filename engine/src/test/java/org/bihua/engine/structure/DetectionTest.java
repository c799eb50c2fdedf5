package org.bihua.engine.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.junit.jupiter.api.Test;

class DetectionTest {
    private final StructureModel model = StructureModel.starter();

    @Test
    void findsAHeadAndATail() {
        Ink head = Written.neatly("啊");
        Ink tail = Written.neatly("利");

        assertThat(model.detect(head, head.writing(), "啊")).contains(new DetectedPart("口", head.regionOf(0, 3)));
        assertThat(model.detect(tail, tail.writing(), "利")).contains(new DetectedPart("刂", tail.regionOf(5, 7)));
    }

    @Test
    void cutsAJoinedUpStrokeWhereThePartEnds() {
        Ink head = Written.inOneStroke("呈");
        Ink tail = Written.inOneStroke("顶");

        assertThat(model.detect(head, head.writing(), "呈"))
                .contains(new DetectedPart("口", Written.neatly("呈").regionOf(0, 3)));
        assertThat(model.detect(tail, tail.writing(), "顶"))
                .contains(new DetectedPart("页", Written.neatly("顶").regionOf(2, 8)));
    }

    @Test
    void spatialOrderMendsStrokesWrittenOutOfTurn() {
        Ink ink = Written.inOrder("点", 0, 1, 2, 3, 4, 8, 7, 6, 5);

        assertThat(model.detect(ink, ink.writing(), "点")).contains(new DetectedPart("灬", ink.regionOf(5, 9)));
    }

    @Test
    void findsThePartOfOneGlyphInALine() {
        Ink line = Ink.of(Stream.concat(
                        Written.strokesOf("大").stream(), Curves.placed(Written.strokesOf("河"), 1, 250, 0).stream())
                .toList());

        assertThat(model.detect(line, line.regionOf(3, 11), "河")).contains(new DetectedPart("氵", line.regionOf(3, 6)));
    }

    @Test
    void choosesAmongTheCandidatesPartsWithoutALabel() {
        Ink ink = Written.neatly("清");

        assertThat(model.detect(ink, ink.writing(), Written.evenly("猜", "晴", "请", "清", "情")))
                .contains(new DetectedPart("氵", ink.regionOf(0, 3)));
    }

    @Test
    void findsNothingWhereThePartIsNotWrittenOrNotAssigned() {
        Ink ink = Written.neatly("河");

        assertThat(model.detect(ink, ink.writing(), "顶")).isEmpty();
        assertThat(model.detect(ink, ink.writing(), "何")).isEmpty();
        assertThat(model.detect(ink, Region.EMPTY, "河")).isEmpty();
    }

    @Test
    void followsAnotherTable() {
        Ink ink = Written.neatly("热");
        StructureModel changed = model.with(model.table().without("灬"));

        assertThat(model.detect(ink, ink.writing(), "热")).contains(new DetectedPart("灬", ink.regionOf(6, 10)));
        assertThat(changed.detect(ink, ink.writing(), "热")).contains(new DetectedPart("扌", ink.regionOf(0, 3)));
    }

    @Test
    void proposesThePixelsOfAnImage() {
        Scan whole = drawn(Written.strokesOf("利"));
        Region knife = drawn(Written.strokesOf("利").subList(5, 7)).writing();

        assertThat(model.detect(whole, whole.writing(), "利").orElseThrow()).satisfies(part -> {
            assertThat(part.name()).isEqualTo("刂");
            assertThat(part.region().intersection(knife).size())
                    .isGreaterThan(part.region().union(knife).size() * 9 / 10);
        });
    }

    private static Scan drawn(List<Stroke> strokes) {
        int side = 280;
        byte[] pixels = new byte[side * side];
        Arrays.fill(pixels, (byte) 255);
        for (Stroke stroke : strokes) {
            for (int i = 1; i < stroke.size(); i++) {
                Line2D line = new Line2D.Float(stroke.x(i - 1), stroke.y(i - 1), stroke.x(i), stroke.y(i));
                IntStream.range(0, pixels.length)
                        .filter(pixel -> line.ptSegDist(pixel % side, Math.floorDiv(pixel, side)) < 3)
                        .forEach(pixel -> pixels[pixel] = 0);
            }
        }
        return Scan.of(GreyImage.of(side, side, pixels));
    }
}
