package org.bihua.projects.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.junit.jupiter.api.Test;

class CutsTest {
    private final Scan square = Scan.of(GreyImage.of(4, 4, new byte[16]));
    private final Region all = Region.range(0, 16);

    @Test
    void aSinglePointCutsStraightAcross() {
        assertThat(drawn(Cuts.along(square, all, Layout.HORIZONTAL, Stroke.of(1, 2))))
                .isEqualTo("#... #... #... #...");
        assertThat(drawn(Cuts.along(square, all, Layout.VERTICAL, Stroke.of(1, 2))))
                .isEqualTo("#### #### .... ....");
    }

    @Test
    void aBentLineCutsTheSameWhicheverWayItIsDrawn() {
        assertThat(drawn(Cuts.leftOf(square, all, Stroke.of(1, 1, 1, 2, 3, 2, 3, 3))))
                .isEqualTo("#... #... ###. ###.");
        assertThat(drawn(Cuts.leftOf(square, all, Stroke.of(3, 3, 3, 2, 1, 2, 1, 1))))
                .isEqualTo("#... #... ###. ###.");
    }

    @Test
    void aLineMayHookBackAroundInk() {
        Stroke hook = Stroke.of(1, 0, 1, 3, 2, 3, 2, 1, 3, 1, 3, 4);
        assertThat(drawn(Cuts.leftOf(square, all, hook))).isEqualTo("#... #.#. #.#. ###.");
    }

    @Test
    void inkIsCutBetweenStrokesOrWithinOne() {
        Ink ink = Ink.of(List.of(Stroke.of(0, 0, 1, 1), Stroke.of(2, 2, 3, 3, 4, 4), Stroke.of(5, 5)));
        assertThat(Cuts.beforeStroke(ink, ink.regionOf(1, 3), 2)).isEqualTo(ink.regionOf(1));
        assertThat(ink.strokesOf(Cuts.beforePoint(ink.regionOf(1, 3), 4))).containsExactly(Stroke.of(2, 2, 3, 3));
    }

    private static String drawn(Region region) {
        return IntStream.range(0, 16)
                .mapToObj(pixel -> (pixel > 0 && pixel % 4 == 0 ? " " : "") + (region.contains(pixel) ? "#" : "."))
                .collect(Collectors.joining());
    }
}
