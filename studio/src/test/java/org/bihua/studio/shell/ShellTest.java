package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.assertj.core.data.Offset;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.store.QueueEntry;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.actions.Action;
import org.bihua.studio.ui.Theme;
import org.bihua.studio.ui.Words;
import org.junit.jupiter.api.Test;

/** Opening projects, settings, and the queue. */
class ShellTest extends WindowFixture {
    @Test
    void theFirstStartOpensTheSampleProjectAtItsWorstDoubt() {
        openWindow(Optional.empty());
        assertThat(stage.getTitle()).startsWith("Sample project (synthesised)");
        assertThat(textOf("#synthesised")).isEqualTo("Synthesised handwriting");
        double least = project().queue(QueueQuery.ALL, 0, 1000).stream()
                .mapToDouble(QueueEntry::confidence)
                .min()
                .orElseThrow();
        assertThat(stored().annotation().confidence()).isCloseTo(least, Offset.offset(1e-3));
        assertThat(textOf("#standing")).startsWith("Doubtful");

        for (int i = 0; i < 3; i++) {
            press(KeyCode.TAB);
            assertThat(textOf("#standing")).startsWith("Doubtful");
        }

        click("#steps-own");
        assertThat(shows("#new-folder")).isTrue();
    }

    @Test
    void aNewProjectIsMadeAndTheOldOneIsRecent() {
        openWindow(Optional.of(projectFolder()));
        press(KeyCode.CONTROL, KeyCode.N);
        robot.interact(() -> robot.lookup("#new-folder")
                .queryTextInputControl()
                .setText(folder.resolve("second").toString()));
        press(KeyCode.ENTER);
        assertThat(project().folder()).isEqualTo(folder.resolve("second"));

        robot.interact(menuItems()
                .filter(item -> projectFolder().toString().equals(item.getText()))
                .findFirst()
                .orElseThrow()::fire);
        settle();
        assertThat(project().folder()).isEqualTo(projectFolder());
    }

    @Test
    void aFolderThatIsNoProjectIsNamedAndLeftAlone() {
        files().text("letter.txt", "mine");
        openWindow(Optional.of(files().path()));
        assertThat(labelsIn(".notice.problem"))
                .contains("That folder is not a project")
                .anyMatch(text -> text.contains("files"));
        assertThat(labelsIn(".empty-state")).contains("No project is open");
        assertThat(files().path().toFile().list()).containsExactly("letter.txt");
    }

    @Test
    void themeAndLanguageChangeAtOnceAndAreRemembered() {
        openWindow(Optional.of(projectFolder()));
        choose(Action.DARK_THEME);
        choose(Action.CHINESE);
        assertThat(textOf("#button-annotate")).isEqualTo("标注");

        closeWindow();
        robot.interact(() -> {
            Theme.LIGHT.apply();
            Words.locale().set(Locale.ENGLISH);
        });
        openWindow(Optional.empty());
        assertThat(textOf("#button-annotate")).isEqualTo("标注");
        assertThat(onFx(() -> stage.getScene()
                        .snapshot(null)
                        .getPixelReader()
                        .getColor(50, 300)
                        .getBrightness()))
                .isLessThan(0.2);
    }

    @Test
    void everyActionIsInAMenu() {
        openWindow(Optional.of(projectFolder()));
        assertThat(menuItems().map(MenuItem::getText)).containsAll(onFx(() -> Stream.of(Action.values())
                .map(action -> action.title().get())
                .toList()));
    }

    @Test
    void theQueueKeepsItsOrderWhileSamplesAreConfirmed() {
        for (int i = 0; i < 3; i++) {
            files().ink("s" + i, Print.ink("川三十工", Layout.HORIZONTAL, i / 20.0).handwriting());
        }
        openWithFiles(SampleKind.AUTO);
        long first = stored().id();
        press(KeyCode.ENTER);
        assertThat(stored().id()).isNotEqualTo(first);
        press(KeyCode.PAGE_UP);
        assertThat(stored().id()).isEqualTo(first);
        assertThat(stored().annotation().confirmed()).isTrue();

        click("#state-unconfirmed");
        assertThat(textOf("#queue-count")).isEqualTo("2 samples");
        assertThat(stored().annotation().confirmed()).isFalse();
    }

    @Test
    void aDroppedFileIsOpenedUnlessWorkHasGoneOn() {
        files().ink("line", Print.ink("川三", Layout.HORIZONTAL));
        openWithFiles(SampleKind.AUTO);
        files().ink("dropped", Print.ink("十工", Layout.HORIZONTAL));
        drop(files().path());
        assertThat(stored().annotation().text()).isEqualTo("十工");

        files().ink("later", Print.ink("口人", Layout.HORIZONTAL));
        robot.interact(() -> {
            session().jobs().importFiles(List.of(files().path()));
            robot.lookup("#canvas")
                    .query()
                    .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.END, false, false, false, false));
        });
        settle();
        assertThat(textOf("#queue-count")).isEqualTo("3 samples");
        assertThat(stored().annotation().text()).isEqualTo("十工");
    }

    @Test
    void anImportIsUndoneAndRedone() {
        files().ink("line", Print.ink("川三", Layout.HORIZONTAL));
        openWithFiles(SampleKind.AUTO);
        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(onFx(() -> canvas().sheet())).isEmpty();
        press(KeyCode.CONTROL, KeyCode.Y);
        assertThat(stored().annotation().text()).isEqualTo("川三");
    }

    @Test
    void blankSamplesAndDotsAreShownAndSurviveEveryKey() {
        files().ink("dot", Ink.of(List.of(Stroke.of(5, 5))));
        files().image("blank", Scan.of(GreyImage.of(2, 2, new byte[] {-1, -1, -1, -1})));
        openWithFiles(SampleKind.AUTO);
        for (int sample = 0; sample < 2; sample++) {
            assertThat(stored().annotation().glyphs()).isEmpty();
            robot.type(
                    KeyCode.RIGHT,
                    KeyCode.J,
                    KeyCode.C,
                    KeyCode.P,
                    KeyCode.Y,
                    KeyCode.R,
                    KeyCode.PERIOD,
                    KeyCode.DIGIT1,
                    KeyCode.ADD);
            press(KeyCode.ENTER);
        }
        assertThat(labelsIn(".notice.problem")).isEmpty();
        assertThat(project().status().confirmedSamples()).isEqualTo(2);
    }

    @Test
    void theHomeFolderFollowsTheVariableAndThenThePlatform() {
        String data = folder.toString();
        assertThat(Home.find(Map.of("BIHUA_HOME", data, "XDG_DATA_HOME", "other"), "Linux")
                        .folder())
                .isEqualTo(folder);
        assertThat(Home.find(Map.of("XDG_DATA_HOME", data), "Linux").folder()).isEqualTo(folder.resolve("bihua"));
        assertThat(Home.find(Map.of("APPDATA", data), "Windows 11").folder()).isEqualTo(folder.resolve("Bihua Studio"));
    }
}
