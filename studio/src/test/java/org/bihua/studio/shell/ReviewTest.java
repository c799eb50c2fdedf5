package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Review;
import org.bihua.studio.actions.Action;
import org.bihua.studio.canvas.Palette;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Theme;
import org.junit.jupiter.api.Test;

/** Names, flags, review and history. */
class ReviewTest extends WindowFixture {
    private static final String REVIEWER = "reviewer_𠮷";

    @Test
    void theNameIsAskedForOnceAndCreditedWithTheWork() throws IOException {
        new Settings(Theme.LIGHT, Locale.ENGLISH, "", List.of()).write(home().settings());
        openLine();
        insert("  ");
        press(KeyCode.ENTER);
        assertThat(shows("#name")).isTrue();
        insert(REVIEWER);
        press(KeyCode.ENTER);

        closeWindow();
        openWindow(Optional.empty());
        assertThat(shows("#name")).isFalse();
        assertThat(textOf("#button-change-name")).isEqualTo(REVIEWER);
        press(KeyCode.SPACE);
        assertThat(project().nextUndo().orElseThrow().by().name()).isEqualTo(REVIEWER);
    }

    @Test
    void aFlagIsSetShownEverywhereChangedAndRemoved() {
        openLine();
        press(KeyCode.HOME);
        assertThat(flagPixels()).isZero();
        press(KeyCode.M);
        press(KeyCode.DOWN);
        insert("blot, or 𠮷");
        press(KeyCode.ENTER);
        assertThat(figure(0).glyph().flag())
                .extracting(Flag::kind, Flag::remark)
                .containsExactly(Flag.Kind.DAMAGED, "blot, or 𠮷");
        assertThat(labelsIn(".flag-note"))
                .contains("Damaged", "blot, or 𠮷")
                .anyMatch(text -> text.startsWith(ANNOTATOR));
        assertThat(shows("#queue .flagged")).isTrue();
        assertThat(flagPixels()).isPositive();
        filter("flagged");
        assertThat(textOf("#queue-count")).isEqualTo("1 sample");

        press(KeyCode.HOME);
        click("#button-flag");
        click("#review-flag-variant");
        click("#review-flag-done");
        assertThat(labelsIn(".flag-note")).contains("Variant form", "blot, or 𠮷");

        choose(Action.UNFLAG);
        assertThat(stored().annotation().glyphs()).allMatch(glyph -> glyph.flag() == null);
        assertThat(shows(".flagged")).isFalse();
    }

    @Test
    void workIsSubmittedReturnedWithARemarkMendedAndAccepted() {
        files().ink("other", Print.ink("工人", Layout.HORIZONTAL));
        openLine();
        long id = stored().id();
        press(KeyCode.SHIFT, KeyCode.S);
        assertThat(stored().id()).isNotEqualTo(id);
        assertThat(labelsIn("#queue")).contains("Submitted");

        workAs(REVIEWER);
        filter("to-review");
        assertThat(labelsIn(".review-bar")).anyMatch(text -> text.startsWith("Submitted by " + ANNOTATOR));
        click(".review-bar #button-return");
        press(KeyCode.ENTER);
        assertThat(stored().annotation().returned())
                .as("returned without a remark")
                .isFalse();
        enter("The 1st is wrong");

        workAs(ANNOTATOR);
        closeWindow();
        openWindow(Optional.empty());
        assertThat(stored().id()).isEqualTo(id);
        assertThat(shows("#review-remark")).isTrue();
        assertThat(labelsIn(".review-bar"))
                .contains("The 1st is wrong")
                .anyMatch(text -> text.startsWith("Returned by " + REVIEWER));
        assertThat(labelsIn(".review-note")).contains("Returned", "The 1st is wrong");
        press(KeyCode.DIGIT2);
        click(".review-bar #button-submit");

        filter("to-review");
        press(KeyCode.SHIFT, KeyCode.A);
        assertThat(project().entry(id).review()).isEqualTo(Review.State.ACCEPTED);
        assertThat(labelsIn("#queue")).contains("Accepted");
    }

    @Test
    void theHistoryNamesWhoChangedWhatAndRestoresAnyState() {
        openLine();
        press(KeyCode.HOME);
        click("#button-find-label");
        enter("U+20BB7");
        List<Region> apart = regions();
        workAs(REVIEWER);
        press(KeyCode.J);

        press(KeyCode.H);
        assertThat(labelsIn("#versions"))
                .contains("Joined", "Labelled", "Came into the project", onFx(() -> Legible.of("𠮷")))
                .anyMatch(text -> text.startsWith(ANNOTATOR))
                .anyMatch(text -> text.startsWith(REVIEWER));
        press(KeyCode.ESCAPE);
        assertThat(shows("#versions")).isFalse();
        click("#button-glyph-history");
        press(KeyCode.DOWN);
        press(KeyCode.ENTER);
        assertThat(regions()).isEqualTo(apart);
        assertThat(stored().annotation().text()).startsWith("𠮷三");

        press(KeyCode.HOME);
        press(KeyCode.H);
        press(KeyCode.END);
        press(KeyCode.ENTER);
        assertThat(stored().annotation().text()).startsWith("川三");
    }

    @Test
    void tabNeverLeavesAForm() {
        openLine();
        press(KeyCode.M);
        for (int i = 0; i < 6; i++) {
            press(KeyCode.TAB);
            assertThat(onFx(() -> robot.lookup(".overlay").query().isFocusWithin()))
                    .isTrue();
        }
    }

    private void openLine() {
        files().ink("line", Print.ink("川三十@", Layout.HORIZONTAL));
        openWithProposals();
    }

    private void workAs(String name) {
        click("#button-change-name");
        insert(name);
        press(KeyCode.ENTER);
        assertThat(textOf("#button-change-name")).isEqualTo(name);
    }

    private void filter(String state) {
        choose(Action.FILTER);
        click(".filter-form #state-" + state);
        press(KeyCode.ENTER);
    }

    private long flagPixels() {
        return onFx(() -> {
            WritableImage shown = canvas().snapshot(null, null);
            int width = (int) shown.getWidth();
            return IntStream.range(0, width * (int) shown.getHeight())
                    .filter(pixel -> shown.getPixelReader()
                            .getColor(pixel % width, pixel / width)
                            .equals(Palette.current().flag()))
                    .count();
        });
    }
}
