package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.image.PixelReader;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.assertj.core.data.Offset;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.studio.actions.Action;
import org.bihua.studio.canvas.SheetCanvas;
import org.junit.jupiter.api.Test;

/** Mending ink with the mouse. The line is 川三十工, in strokes 0-2, 3-5, 6-7 and 8-10. */
class InkGesturesTest extends WindowFixture {
    private Ink ink;

    private void open(Layout layout) {
        files().ink("line", Print.ink("川三十工", layout));
        openWithFiles(layout == Layout.OVERLAID ? SampleKind.OVERLAID : SampleKind.AUTO);
        ink = (Ink) sheet().handwriting();
    }

    @Test
    void draggingABoundaryMovesStrokesInOneUndoStep() {
        open(Layout.HORIZONTAL);
        List<Region> before = regions();

        drag(List.of(at(110, 30), at(70, 30)));
        assertThat(regions()).startsWith(ink.regionOf(0, 2), ink.regionOf(2, 6));

        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(regions()).isEqualTo(before);
    }

    @Test
    void draggingABoundaryThroughAGlyphJoinsTheTwo() {
        open(Layout.HORIZONTAL);
        drag(List.of(at(110, 30), at(235, 30)));
        assertThat(regions()).startsWith(ink.regionOf(0, 6));
    }

    @Test
    void escapeDropsADragThatIsUnderWay() {
        open(Layout.HORIZONTAL);
        List<Region> before = regions();
        hold(List.of(at(110, 30), at(70, 30)));
        press(KeyCode.ESCAPE);
        robot.release(MouseButton.PRIMARY);
        settle();
        assertThat(regions()).isEqualTo(before);
    }

    @Test
    void aColumnHasItsBoundariesAcross() {
        open(Layout.VERTICAL);
        if (!sheet().rows().get(0).vertical()) {
            choose(Action.VERTICAL);
        }
        drag(List.of(at(30, 120), at(30, 160)));
        assertThat(regions()).startsWith(ink.regionOf(0, 4), ink.regionOf(4, 6));
    }

    @Test
    void aStrokeIsCarriedToAnotherGlyph() {
        open(Layout.HORIZONTAL);
        drag(List.of(at(50, 50), at(2 * Print.PITCH + 30, 20)));
        assertThat(regions())
                .contains(
                        ink.regionOf(0).union(ink.regionOf(2)), ink.regionOf(1).union(ink.regionOf(6, 8)));
    }

    @Test
    void aClickedStrokeBecomesAGlyphOfItsOwn() {
        open(Layout.HORIZONTAL);
        click(at(90, 50));
        click("#button-new-glyph");
        assertThat(regions()).startsWith(ink.regionOf(0, 2), ink.regionOf(2));
    }

    @Test
    void theKnifeHandsTheEndOfALastStrokeToTheNextGlyph() {
        open(Layout.HORIZONTAL);
        int point = ink.regionOf(5).first() + 7;
        click("#button-knife-tool");
        click(at(figure(1), point));
        assertThat(regions())
                .contains(
                        Region.range(ink.regionOf(3).first(), point),
                        Region.range(point, ink.regionOf(8).first()));
    }

    @Test
    void theKnifeCutsAGlyphInTwoAtAPointOfAMiddleStroke() {
        open(Layout.HORIZONTAL);
        int point = ink.regionOf(1).first() + 5;
        click("#button-knife-tool");
        click(at(figure(0), point));
        assertThat(regions())
                .startsWith(
                        Region.range(0, point),
                        Region.range(point, ink.regionOf(3).first()));
    }

    @Test
    void cutsAreDraggedAndMadeOnTheTimeline() {
        open(Layout.OVERLAID);
        drag(List.of(gap(3), gap(5)));
        assertThat(regions()).startsWith(ink.regionOf(0, 5), ink.regionOf(5));

        robot.doubleClickOn(gap(2));
        settle();
        assertThat(regions()).startsWith(ink.regionOf(0, 2), ink.regionOf(2, 5));
    }

    @Test
    void overlaidInkIsSpreadOutAndCanBeMendedThere() {
        open(Layout.OVERLAID);
        assertThat(figure(1).box().x()).isGreaterThan(figure(0).box().right());
        drag(List.of(
                at(figure(2), ink.regionOf(6).first() + 2), at(figure(1).box().centreX(), 30)));
        assertThat(regions()).contains(ink.regionOf(3, 7));

        click("#button-spread");
        assertThat(sheet().figures()).allMatch(figure -> figure.box().contains(50, 50));
    }

    @Test
    void aLongLineIsMendedInACloseUpThatFollowsTheSelection() {
        files().ink("line", Print.ink("川三十工".repeat(5), Layout.HORIZONTAL));
        openWithFiles(SampleKind.LINE);
        ink = (Ink) sheet().handwriting();
        SheetCanvas closeUp = robot.lookup("#close-up").query();
        press(KeyCode.END);
        assertThat(onFx(() -> closeUp.viewport().scale()))
                .isGreaterThan(2 * onFx(() -> canvas().viewport().scale()));

        drag(Stream.of(19 * Print.PITCH - 15, 18 * Print.PITCH - 15)
                .map(x -> onFx(() -> closeUp.localToScreen(closeUp.viewport().toScreen(x, 20))))
                .toList());

        assertThat(regions()).hasSize(19).endsWith(ink.regionOf(50, 55));
    }

    @Test
    void replayWritesTheInkAgain() {
        open(Layout.HORIZONTAL);
        int whole = inkedPixels();
        int atStart = onFx(() -> {
            robot.lookup("#button-replay").queryButton().fire();
            return countInk();
        });
        assertThat(atStart).isLessThan(whole / 2);
        await(() -> countInk() == whole);
    }

    @Test
    void theWheelZoomsAroundThePointerAndADragOnPaperPans() {
        open(Layout.HORIZONTAL);
        Point2D anchor = at(50, 50);
        double width = at(100, 50).distance(anchor);
        jump(anchor);
        robot.scroll(25, VerticalDirection.UP);
        assertThat(at(50, 50).distance(anchor)).isLessThan(2);
        assertThat(at(100, 50).distance(anchor)).isNotCloseTo(width, Offset.offset(5.0));

        press(KeyCode.CONTROL, KeyCode.DIGIT0);
        Point2D paper = at(200, 160);
        drag(List.of(paper, paper.add(60, -20)));
        assertThat(at(50, 50).distance(anchor.add(60, -20))).isLessThan(2);
    }

    private int inkedPixels() {
        return onFx(this::countInk);
    }

    /** The pixels of the canvas that are dark, in the band of the writing. */
    private int countInk() {
        PixelReader pixels = canvas().snapshot(null, null).getPixelReader();
        Point2D top = canvas().viewport().toScreen(0, 0);
        Point2D bottom = canvas().viewport().toScreen(4 * Print.PITCH - 30, 100);
        return IntStream.range((int) top.getY(), (int) bottom.getY())
                .map(y -> (int) IntStream.range((int) top.getX(), (int) bottom.getX())
                        .filter(x -> pixels.getColor(x, y).getGreen() < 0.5)
                        .count())
                .sum();
    }

    /** Where the timeline shows the gap before a stroke: its bars are 22 wide, after a margin of 4. */
    private Point2D gap(int stroke) {
        return onFx(() -> robot.lookup("#timeline").query().localToScreen(4 + 22 * stroke, 30));
    }
}
