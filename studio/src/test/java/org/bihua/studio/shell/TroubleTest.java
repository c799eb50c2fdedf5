package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Platform;
import org.bihua.projects.Project;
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
    }

    private static Object fail(String where) {
        throw new IllegalStateException(where);
    }
}
