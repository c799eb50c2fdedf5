package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.assertj.core.data.Offset;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.annotation.Line;
import org.bihua.studio.actions.Action;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Handle;
import org.bihua.studio.canvas.SheetCanvas;
import org.junit.jupiter.api.Test;

/** Mending glyphs and lines in images. */
class ImageGesturesTest extends WindowFixture {
    private void openLine() {
        files().image("line", Print.image("川三十工", Layout.HORIZONTAL));
        files().text("line.gt.txt", "川三十工");
        openWithFiles(SampleKind.LINE);
        assertThat(stored().annotation().text()).isEqualTo("川三十工");
    }

    private void openPage(SampleKind kind) {
        files().image("page", Print.image("川三十工", Layout.HORIZONTAL), Print.image("工人十口", Layout.HORIZONTAL));
        openWithFiles(kind);
    }

    @Test
    void aLargePageHasACloseUpThatFollowsTheSelectedLine() {
        Scan first = Print.image("川三十工".repeat(4), Layout.HORIZONTAL);
        files().image("page", first, Print.image("工人十口".repeat(4), Layout.HORIZONTAL));
        openWithFiles(SampleKind.PAGE);
        SheetCanvas closeUp = robot.lookup("#close-up").query();
        press(KeyCode.UP);
        double top = onFx(() -> closeUp.viewport().toSample(0, 0).getY());
        press(KeyCode.DOWN);

        assertThat(shows("#close-up")).isTrue();
        assertThat(onFx(() -> closeUp.viewport().toSample(0, 0).getY()))
                .isCloseTo(top + first.image().height(), Offset.offset(5.0));
    }

    @Test
    void aDrawnLineCutsThroughInk() {
        openLine();
        Figure cross = figure(2);
        Box box = cross.box();
        press(KeyCode.K);
        drag(List.of(at(box.x() + 20, box.y()), at(box.x() + 30, box.bottom())));

        Region left = regions().get(2);
        assertThat(left.union(regions().get(3))).isEqualTo(cross.region());
        assertThat(sheet().handwriting().boundsOf(left).right()).isBetween(box.x() + 22, box.x() + 28);
    }

    @Test
    void aDraggedBoundaryTakesWholeBlobs() {
        openLine();
        Region moved = rightmostBlob(figure(0));
        Region second = figure(1).region();
        Handle handle = sheet().rows().get(0).handles().get(0);
        drag(List.of(at(handle.position(), 60), at(figure(0).box().right() - 20, 60)));
        assertThat(regions().get(1)).isEqualTo(second.union(moved));
    }

    @Test
    void keysNudgeABoundaryAndCutAtTheGap() {
        openLine();
        List<Region> before = regions();
        Region moved = rightmostBlob(figure(0));
        press(KeyCode.HOME);
        press(KeyCode.SHIFT, KeyCode.LEFT);
        assertThat(regions().get(1)).isEqualTo(before.get(1).union(moved));
        press(KeyCode.J);
        press(KeyCode.C);
        assertThat(regions()).startsWith(before.get(0), before.get(1));
    }

    @Test
    void theMagnetGivesClickedAndCircledInkToTheSelectedGlyph() {
        openLine();
        Region blob = rightmostBlob(figure(0));
        Region second = figure(1).region();
        Figure third = figure(2);
        click(at(figure(1).box().centreX(), figure(1).box().y() + 20));
        press(KeyCode.G);

        click(at(figure(0), blob.first()));
        assertThat(regions()).contains(second.union(blob));
        drag(loopAround(third.box()));
        assertThat(regions()).contains(second.union(blob).union(third.region()));
    }

    @Test
    void lassoedInkIsGivenToANeighbour() {
        openLine();
        Region blob = rightmostBlob(figure(0));
        Region second = figure(1).region();
        press(KeyCode.L);
        drag(loopAround(sheet().handwriting().boundsOf(blob)));
        click("#button-give-to-next");
        assertThat(regions()).contains(second.union(blob));
    }

    @Test
    void theEraserSetsAMarkAsideAndTakesItBack() {
        openLine();
        Region blob = rightmostBlob(figure(0));
        Point2D place = at(figure(0), blob.first());
        press(KeyCode.E);
        click(place);
        assertThat(stored().annotation().noise()).isEqualTo(blob);
        assertThat(regions()).noneMatch(blob::intersects);
        click(place);
        assertThat(stored().annotation().noise()).isEqualTo(Region.EMPTY);
    }

    @Test
    void theKindIsOverruledAndLinesAreReorderedAndJoined() {
        openPage(SampleKind.LINE);
        choose(Action.KIND_PAGE);
        List<Region> found = lines();
        assertThat(found).hasSize(2);

        press(KeyCode.HOME);
        press(KeyCode.SHIFT, KeyCode.DOWN);
        assertThat(lines()).containsExactly(found.get(1), found.get(0));
        press(KeyCode.UP);
        press(KeyCode.SHIFT, KeyCode.L);
        assertThat(lines()).containsExactly(Region.unionOf(found));
    }

    @Test
    void theKnifeSplitsALineAlongItsLength() {
        openPage(SampleKind.LINE);
        Box page = sheet().handwriting().extent();
        press(KeyCode.K);
        drag(List.of(at(20, page.centreY()), at(page.right() - 20, page.centreY())));
        assertThat(lines()).hasSize(2);
        assertThat(sheet().handwriting().boundsOf(lines().get(0)).bottom()).isLessThan(page.centreY());
        assertThat(sheet().handwriting().boundsOf(lines().get(1)).y()).isGreaterThan(page.centreY());
    }

    @Test
    void aLineIsSplitBeforeAGlyphAndAnotherMadeOfLassoedInk() {
        openLine();
        List<Region> glyphs = regions();
        Box first = figure(0).box();
        press(KeyCode.END);
        press(KeyCode.SHIFT, KeyCode.C);
        press(KeyCode.L);
        drag(loopAround(first));
        click("#button-new-line");
        assertThat(lines())
                .containsExactlyInAnyOrder(glyphs.get(0), glyphs.get(1).union(glyphs.get(2)), glyphs.get(3));
    }

    @Test
    void enterConfirmsAPageLineByLine() {
        openPage(SampleKind.PAGE);
        press(KeyCode.HOME);
        press(KeyCode.ENTER);
        assertThat(stored().lines()).extracting(Line::confirmed).containsExactly(true, false);
        press(KeyCode.ENTER);
        assertThat(stored().annotation().confirmed()).isTrue();
    }

    private List<Region> lines() {
        return stored().lines().stream().map(Line::region).toList();
    }

    private Region rightmostBlob(Figure figure) {
        Handwriting scan = sheet().handwriting();
        return scan.marksOf(figure.region()).stream()
                .max(Comparator.comparingDouble(blob -> scan.boundsOf(blob).x()))
                .orElseThrow();
    }
}
