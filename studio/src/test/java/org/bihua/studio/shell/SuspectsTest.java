package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.bihua.studio.actions.Action;
import org.junit.jupiter.api.Test;

/** The suspects in the Proof workspace. */
class SuspectsTest extends ProofFixture {
    private static final String WRITTEN = "我们是中国学生";
    private static final String LABELLED = "我们是中猫狗生";

    @Test
    void theyAreFoundAndTheirSuggestionsTakenInOneStep() {
        line(WRITTEN, LABELLED);
        openProof();
        press(KeyCode.S);
        click("#proof-find");
        assertThat(captions().subList(0, 2)).containsExactlyInAnyOrder("猫 → 国", "狗 → 学");
        assertThat(textOf("#proof-standing")).contains("but it looks like");

        press(KeyCode.SHIFT, KeyCode.RIGHT);
        press(KeyCode.T);
        assertThat(text(1)).isEqualTo(WRITTEN);
        assertThat(captions()).doesNotContain("猫 → 国", "狗 → 学");

        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(text(1)).isEqualTo(LABELLED);
        assertThat(captions()).contains("猫 → 国", "狗 → 学");
        press(KeyCode.P);
        assertThat(labelsIn("#proof-list")).contains("国 / 猫", "学 / 狗");
    }

    @Test
    void aDismissedOneStaysDismissedUntilItIsRestored() {
        line(WRITTEN, LABELLED);
        openProof(project -> project.suspects().search(done -> {}));
        press(KeyCode.S);
        String worst = captions().get(0);
        press(KeyCode.X);
        assertThat(captions()).doesNotContain(worst);
        choose(Action.FIND_SUSPECTS);
        assertThat(captions()).isNotEmpty().doesNotContain(worst);

        click(centreOf(robot.lookup("Dismissed").query()));
        assertThat(captions()).containsExactly(worst);
        press(KeyCode.SHIFT, KeyCode.X);
        assertThat(labelsIn("#proof-vacancy")).contains("Nothing is dismissed");
        click(centreOf(robot.lookup("All suspects").query()));
        assertThat(captions()).startsWith(worst);
    }

    @Test
    void aCancelledSearchLeavesNothing() {
        line(WRITTEN, LABELLED);
        openProof();
        press(KeyCode.S);
        Button find = robot.lookup("#proof-find").query();
        Button cancel = robot.lookup("#proof-vacancy #button-cancel-job").query();
        robot.interact(() -> {
            find.fire();
            cancel.fire();
        });
        settle();
        assertThat(project().suspects().searchedAt()).isEmpty();
        assertThat(labelsIn("#proof-vacancy")).contains("Find labels that are probably wrong");
    }
}
