package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.studio.actions.Action;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Train workspace, in the real window. */
class TrainTest extends WindowFixture {
    @BeforeEach
    void open() {
        files().ink("a", Print.ink("川三十工", Layout.HORIZONTAL));
        LabelledSample plain = Print.ink("工人口", Layout.HORIZONTAL);
        List<LabelledGlyph> glyphs = new ArrayList<>(plain.lines().get(0).glyphs());
        glyphs.set(1, new LabelledGlyph(glyphs.get(1).region(), "𠆢"));
        files().ink(
                        "b",
                        new LabelledSample(
                                plain.handwriting(), List.of(new LabelledLine(Layout.HORIZONTAL, glyphs, true)), "张"));
        openWithFiles(SampleKind.AUTO);
        click("#button-train");
    }

    @Test
    void aRoundIsSetUpStudiedAndOverruled() throws IOException {
        assertThat(robot.lookup("#training-start").queryButton().getText()).isEqualTo("Train on 7 glyphs");
        click("#training-settings");
        robot.write("x");
        assertThat(robot.lookup("#training-settings-go").queryButton().isDisabled())
                .isTrue();
        press(KeyCode.CONTROL, KeyCode.A);
        robot.write("42");
        click("#training-media-ink");
        click("#round-activate");
        click("#training-settings-go");
        assertThat(labelsIn(".round"))
                .contains("Model 1 was trained and set aside", "42", "In full; Ink only", "CR", "segF")
                .anyMatch(text -> text.contains("too small to judge"));
        assertThat(project().modelVersion()).isZero();

        fire("#fixed");
        assertThat(labelsIn(".exhibit")).contains("Truth", "Before", "Read");
        robot.interact(robot.lookup(".exhibit")
                .match(node -> node.getAccessibleText().contains("𠆢"))
                .queryButton()::fire);
        settle();
        assertThat(stored().origin().source()).endsWith("b.inkml");
        assertThat(shows(".train")).isFalse();
        click("#button-train");
        assertThat(shows(".exhibit")).as("the gallery is still open").isTrue();
        press(KeyCode.ESCAPE);
        assertThat(shows(".exhibit")).isFalse();
        Bounds curve = onFx(() -> robot.lookup(".curve").query().getLayoutBounds());
        assertThat(robot.lookup(".curve .point").<Node>queryAll())
                .hasSize(2)
                .allMatch(point -> curve.contains(point.getBoundsInParent()));
        assertThat(robot.lookup(".curve .rule").<Node>queryAll())
                .anyMatch(rule -> rule.getBoundsInParent().getMinY() > curve.getHeight() / 2);
        click("#classifier-error .progress-bar");
        assertThat(labelsIn(".opened")).contains("Classifier errors");
        fire("#training-back");

        fire("#training-use");
        assertThat(project().modelVersion()).isEqualTo(1);
        dialogs.answer(folder.resolve("report.html"));
        fire("#training-report");
        assertThat(Files.readString(folder.resolve("report.html"))).contains("张", "𠆢");
        dialogs.answer(folder.resolve("exported.model"));
        robot.interact(robot.lookup("#training-more")
                .queryAs(MenuButton.class)
                .getItems()
                .get(0)::fire);
        settle();
        fire("#training-roll-back");
        assertThat(project().modelVersion()).isZero();
        dialogs.answer(folder.resolve("exported.model"));
        fire("#training-import");
        assertThat(labelsIn(".round")).contains("Model 2", "Active", "Imported from exported.model");

        Files.delete(projectFolder().resolve("reports/round-1.outcomes"));
        click("#training-models .list-cell:selected");
        press(KeyCode.DOWN);
        choose(Action.CHINESE);
        assertThat(labelsIn(".round")).contains("笔迹整行 · CR", "学习曲线");
    }

    @Test
    void versionsAreFrozenAndComparedAndTextsAdded() throws IOException {
        click("#training-data");
        assertThat(labelsIn("#training-splits")).anyMatch(text -> text.startsWith("Too small to judge: 7 of 2,000"));
        fire("#training-freeze");
        enter("first");
        assertThat(labelsIn("#training-versions"))
                .contains("first", project().datasets().find("first").shortHash());
        fire("#training-freeze");
        enter("first");
        assertThat(labelsIn(".notice")).contains("That name is taken");

        dialogs.answer(Files.writeString(folder.resolve("streets.txt"), "北京市海淀区\n上海市浦东新区\n"));
        fire("#training-add-address");
        assertThat(labelsIn("#training-texts")).contains("streets.txt", "Addresses");
        files().ink("c", Print.ink("十口", Layout.HORIZONTAL));
        project().importFiles(List.of(files().path()), ImportOptions.DEFAULT, ImportProgress.IGNORED);
        fire("#training-compare");
        assertThat(labelsIn(".difference"))
                .containsSequence("Samples added", "1")
                .containsSequence("Glyphs added", "2")
                .contains("Texts that only one has (1): streets.txt");

        fire("#training-back");
        fire("#training-remove");
        fire("#training-remove-go");
        assertThat(project().datasets().texts().all()).isEmpty();
        dialogs.answer(folder.resolve("streets.txt"));
        fire("#training-import");
        assertThat(labelsIn(".notice")).contains("That file cannot be used for a model");
    }
}
