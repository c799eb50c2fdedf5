package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.synth.Scribe;
import org.bihua.projects.Project;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.teams.Share;
import org.bihua.projects.teams.Teams;
import org.bihua.studio.actions.Action;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Work goes out, comes back and is decided on, through the window. */
class TeamTest extends WindowFixture {
    private static final String OTHER = "second annotator";

    @BeforeEach
    void writeLines() {
        Scribe scribe = Scribe.seeded(3);
        files().ink("a", scribe.ink("明天去北京", Layout.HORIZONTAL));
        files().ink("b", scribe.ink("我们", Layout.HORIZONTAL));
        files().ink("c", scribe.ink("学生", Layout.HORIZONTAL));
        openWithFiles(SampleKind.LINE);
    }

    @Test
    void aShareGoesOutIsWorkedOnInItsOwnProjectAndComesBack() {
        Path handOut = folder.resolve("part.bihua-handout");
        Path returned = folder.resolve("part.bihua-return");

        choose(Action.HAND_OUT);
        assertThat(textOf("#team-size")).isEqualTo("3");
        robot.write(OTHER);
        click("1/2");
        dialogs.answer(handOut);
        click("#team-hand-out-go");

        drop(handOut);
        press(KeyCode.ENTER);
        assertThat(project().folder()).isEqualTo(folder.resolve("part"));
        assertThat(project().status().samples()).isEqualTo(2);
        drop(handOut);
        assertThat(onFx(robot.lookup("#team-receive-go").queryButton()::isDisabled))
                .as("it has been received")
                .isTrue();
        press(KeyCode.ESCAPE);
        project().apply(1, new Edit.Label(0, 0, "朋"));
        dialogs.answer(returned);
        choose(Action.RETURN_WORK);

        closeWindow();
        openWindow(Optional.of(projectFolder()));
        dialogs.answer(returned);
        choose(Action.MERGE_RETURN);
        assertThat(labelsIn(".merge-report")).containsSequence("Samples changed", "1", "of 2");
        assertThat(project().entry(1).text()).isEqualTo("朋天去北京");

        press(KeyCode.ESCAPE);
        choose(Action.HAND_OUTS);
        assertThat(labelsIn(".hand-outs")).contains(OTHER).doesNotContain("Not yet");
    }

    @Test
    void disagreementsAreShownSideBySideAndDecidedByKey() {
        Path returned = returnOf(new Edit.Label(0, 0, "朋"), new Edit.Join(0, 3), new Edit.Label(0, 3, "鲸"));
        project().apply(1, new Edit.Label(0, 0, "萌"));
        project().apply(1, new Edit.Label(0, 4, "惊"));

        drop(returned);
        assertThat(labelsIn(".merge-report")).containsSequence("Disagreements", "2");
        click("#team-decide");
        assertThat(labelsIn("#team-ours")).contains("萌");
        assertThat(labelsIn("#team-theirs")).contains("Returned by " + OTHER, "朋", "Confirmed by " + OTHER);

        press(KeyCode.DIGIT2);
        assertThat(project().entry(1).text()).isEqualTo("朋天去北惊");
        assertThat(labelsIn("#team-ours")).containsSubsequence("北", "惊");
        assertThat(labelsIn("#team-theirs")).contains("鲸");

        press(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(textOf("#team-left")).isEqualTo("2 to decide");
        assertThat(labelsIn("#team-ours")).contains("萌");
        press(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(project().teams().disagreements())
                .as("the merge is not undone from here")
                .hasSize(2);

        press(KeyCode.DOWN);
        press(KeyCode.DIGIT2);
        press(KeyCode.DIGIT1);
        assertThat(project().teams().disagreements()).isEmpty();
        press(KeyCode.ESCAPE);
        assertThat(stored().annotation().text()).isEqualTo("萌天去鲸");
    }

    @Test
    void enterOpensTheGlyphInTheEditorAndDecidesNothing() {
        Path returned = returnOf(new Edit.Label(0, 2, "丢"));
        project().apply(1, new Edit.Label(0, 2, "云"));
        press(KeyCode.PAGE_DOWN);
        drop(returned);
        click("#team-decide");

        press(KeyCode.ENTER);

        assertThat(textOf(".glyph-label")).isEqualTo("云");
        assertThat(project().teams().disagreements()).hasSize(1);
    }

    @Test
    void aDamagedReturnIsNamed() throws IOException {
        drop(Files.writeString(folder.resolve("cut.bihua-return"), "Bihua Studio return 1\n"));

        assertThat(labelsIn(".notice"))
                .contains("The file is damaged")
                .anyMatch(text -> text.contains("cut.bihua-return"));
    }

    /** What another person returns after these edits of the first sample. */
    private Path returnOf(Edit... edits) {
        Path handOut = folder.resolve("out");
        Path returned = folder.resolve("back.bihua-return");
        project().teams().handOut(new Share(OTHER, QueueQuery.ALL, Share.Pick.NEW, 1), true, handOut, done -> {});
        Teams.receive(handOut, folder.resolve("theirs"));
        try (Project theirs = Project.open(folder.resolve("theirs"))) {
            Stream.of(edits).forEach(edit -> theirs.apply(1, edit));
            theirs.teams().giveBack(returned);
        }
        return returned;
    }
}
