package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.synth.Scribe;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.controlsfx.control.GridCell;

/** The Proof workspace on synthesised lines, some of them wrongly labelled. */
abstract class ProofFixture extends WindowFixture {
    private int lines;

    /** Writes a line in a new hand, and labels it with another text of the same length. */
    void line(String written, String labelled) {
        LabelledSample sample = Scribe.seeded(++lines).ink(written, Layout.HORIZONTAL);
        List<LabelledGlyph> glyphs = sample.lines().get(0).glyphs();
        List<String> labels = Labels.of(labelled);
        List<LabelledGlyph> relabelled = IntStream.range(0, glyphs.size())
                .mapToObj(i -> new LabelledGlyph(glyphs.get(i).region(), labels.get(i)))
                .toList();
        files().ink(
                        "line-" + lines,
                        new LabelledSample(
                                sample.handwriting(),
                                List.of(new LabelledLine(Layout.HORIZONTAL, relabelled, true)),
                                ""));
    }

    void openProof() {
        openProof(project -> {});
    }

    void openProof(Consumer<Project> preparation) {
        try (Project project = Project.openOrCreate(projectFolder())) {
            assertThat(project.importFiles(List.of(files().path()), ImportOptions.DEFAULT, ImportProgress.IGNORED)
                            .problems())
                    .isEmpty();
            preparation.accept(project);
        }
        openWindow(Optional.of(projectFolder()));
        press(KeyCode.CONTROL, KeyCode.DIGIT2);
    }

    void find(String name) {
        press(KeyCode.CONTROL, KeyCode.F);
        enter(name);
    }

    /** The tiles on the screen, in their order. */
    List<GridCell<?>> tiles() {
        return onFx(() -> robot.lookup(".glyph-tile").queryAll().stream()
                .<GridCell<?>>map(node -> (GridCell<?>) node)
                .filter(cell -> !cell.isEmpty() && cell.getParent().isVisible())
                .sorted(Comparator.comparingInt(GridCell::getIndex))
                .toList());
    }

    List<String> captions() {
        List<GridCell<?>> tiles = tiles();
        return onFx(() -> tiles.stream()
                .map(tile -> ((Label) tile.lookup(".name")).getText())
                .toList());
    }

    List<Integer> chosen() {
        return tiles().stream()
                .filter(tile -> tile.getPseudoClassStates().contains(PseudoClass.getPseudoClass("chosen")))
                .map(GridCell::getIndex)
                .toList();
    }

    List<String> markedRows() {
        return onFx(() -> robot.lookup("#proof-list .list-cell").queryAll().stream()
                .filter(row -> row.getPseudoClassStates().contains(PseudoClass.getPseudoClass("current")))
                .map(row -> ((Label) row.lookup(".hanzi")).getText())
                .toList());
    }

    void clickTile(int index, KeyCode... held) {
        Point2D centre = centreOf(tiles().get(index));
        Stream.of(held).forEach(robot::press);
        click(centre);
        robot.release(held);
    }

    String text(long sample) {
        return project().sample(sample).lines().get(0).text();
    }

    List<AnnotatedGlyph> glyphs(long sample) {
        return project().sample(sample).annotation().glyphs();
    }
}
