package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.Project;
import org.bihua.studio.actions.Action;
import org.bihua.studio.ui.Theme;
import org.junit.jupiter.api.Test;

/** What the window says when something is wrong. */
class TroubleTest extends WindowFixture {
    @Test
    void anErrorOnAnyThreadIsShownOnceAndLogged() throws IOException, InterruptedException {
        openWindow(Optional.of(projectFolder()));
        Thread stray = new Thread(() -> fail("on a stray thread"));
        stray.start();
        stray.join();
        for (int i = 0; i < 2; i++) {
            robot.interact(() -> session().thinking().run(() -> fail("in a worker"), nothing -> {}));
        }
        Platform.runLater(() -> fail("on the JavaFX thread"));
        settle();

        assertThat(labelsIn(".notice.problem"))
                .containsOnlyOnce("on a stray thread", "in a worker", "on the JavaFX thread")
                .anyMatch(text -> text.endsWith(home().log().toString()));
        assertThat(Files.readString(home().log()))
                .contains(
                        "on a stray thread",
                        "in a worker",
                        "on the JavaFX thread",
                        "at " + getClass().getName());
        assertThat(takeComplaints()).hasSize(4);
    }

    @Test
    void aWorkerThatCallsBackCannotReachTheProject() {
        openWindow(Optional.of(projectFolder()));
        robot.interact(
                () -> session().browsing().run(() -> 0, result -> session().project()));
        settle();

        assertThat(takeComplaints()).singleElement().asString().contains("must not reach the project");
    }

    @Test
    void aProjectThatIsOpenElsewhereSaysWhatToDoInTheUsersLanguage() throws IOException {
        new Settings(Theme.LIGHT, Locale.SIMPLIFIED_CHINESE, ANNOTATOR, List.of()).write(home().settings());
        try (Project elsewhere = Project.openOrCreate(projectFolder())) {
            openWindow(Optional.of(elsewhere.folder()));
        }

        assertThat(labelsIn(".notice.problem"))
                .contains("项目已在别处打开")
                .anyMatch(text -> text.startsWith("请先在另一个窗口中关闭它"))
                .anyMatch(text -> text.contains(projectFolder().toString()));

        click("#problem-open-elsewhere-remedy");
        assertThat(project().folder()).isEqualTo(projectFolder());
    }

    @Test
    void anOpenProjectIsBackedUpCheckedAndRestored() {
        files().ink("line", Print.ink("川三", Layout.HORIZONTAL));
        openWithFiles(SampleKind.AUTO);
        choose(Action.BACK_UP);
        press(KeyCode.DELETE);
        choose(Action.CHECK_PROJECT);
        assertThat(labelsIn(".notice")).contains("The database, the model and the backups are sound.");
        assertThat(stored().annotation().text()).isEqualTo("三");

        choose(Action.BACKUPS);
        restoreTheNewest();
        assertThat(stored().annotation().text()).isEqualTo("川三");
    }

    @Test
    void aDamagedProjectLeadsToItsBackups() throws IOException {
        files().ink("line", Print.ink("川三", Layout.HORIZONTAL));
        openWithFiles(SampleKind.AUTO);
        closeWindow();
        Files.writeString(projectFolder().resolve("project.mv.db"), "scribbled over".repeat(1000));
        openWindow(Optional.of(projectFolder()));
        assertThat(labelsIn(".notice.problem")).contains("The project is damaged");

        click("#problem-damaged-remedy");
        restoreTheNewest();
        assertThat(stored().annotation().text()).isEqualTo("川三");
    }

    private void restoreTheNewest() {
        press(KeyCode.HOME);
        press(KeyCode.ENTER);
    }

    private static Object fail(String where) {
        throw new IllegalStateException(where);
    }
}
