package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.assertj.core.data.Offset;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.actions.Action;
import org.bihua.studio.canvas.Standing;
import org.junit.jupiter.api.Test;

/** Filtering the queue, going from doubt to doubt, and confirming in bulk. No model has seen the shorthands @ and #. */
class QueueTest extends WindowFixture {
    @Test
    void filtersCombineAndEachCanBeTakenOff() {
        write("a", "川三", "w1");
        write("b", "工人", "w1");
        write("c", "川工", "w2");
        write("d", "川", "w2");
        files().image("e", Print.image("三十", Layout.HORIZONTAL));
        openWithProposals();

        press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.F);
        insert("川");
        assertThat(textOf("#queue-count")).isEqualTo("3 samples");
        click("#queue-writer .text-field");
        insert("2");
        press(KeyCode.DOWN);
        assertThat(textOf("#queue-count")).isEqualTo("2 samples");
        click("#queue-kind-char");
        press(KeyCode.ENTER);
        assertThat(textOf("#queue-count")).isEqualTo("1 sample");
        assertThat(stored().origin().source()).endsWith("d.inkml");
        assertThat(facets()).containsExactly("Writer: w2", "Character: 川", "Characters");

        click(centreOf(robot.lookup("Writer: w2").queryButton()));
        assertThat(facets()).containsExactly("Character: 川", "Characters");
        click("#button-filter");
        click("#queue-clear");
        assertThat(textOf("#filter-character")).isEmpty();
        click("#queue-medium-image");
        assertThat(stored().origin().source()).endsWith("e.png");
        click("#queue-medium-any");
        click("#queue-source .text-field");
        insert("B.ink");
        press(KeyCode.DOWN);
        press(KeyCode.ESCAPE);
        assertThat(textOf("#queue-count")).isEqualTo("1 sample");
        assertThat(stored().annotation().text()).isEqualTo("工人");
    }

    @Test
    void aNewClassBeyondTheBasicPlaneIsFoundByCharacterAndByText() {
        write("a", "川三", "");
        write("b", "工人", "");
        openWithProposals();
        press(KeyCode.CONTROL, KeyCode.E);
        insert("𠮷");
        press(KeyCode.ENTER);

        press(KeyCode.CONTROL, KeyCode.F);
        insert("𠮷");
        press(KeyCode.ENTER);
        assertThat(textOf("#queue-count")).isEqualTo("1 sample");
        choose(Action.FILTER);
        click("#queue-clear");
        assertThat(textOf("#search")).isEmpty();
        assertThat(textOf("#queue-count")).isEqualTo("2 samples");
        click("#filter-character");
        insert("𠮷");
        assertThat(textOf("#queue-count")).isEqualTo("1 sample");
        assertThat(stored().annotation().text()).contains("𠮷");
    }

    @Test
    void tabVisitsEveryDoubtOfTheQueueOnceAndGoesRound() {
        write("a", "@川#", "");
        write("b", "川三", "");
        write("c", "三@", "");
        openWithProposals();
        List<String> doubts = glyphs(QueueQuery.ALL.in(QueueQuery.Order.DOUBTFUL_FIRST))
                .filter(placed -> Standing.needsLook(placed.glyph()))
                .map(placed -> placed.sample().id() + placed.glyph().label())
                .toList();
        assertThat(doubts).doesNotHaveDuplicates().hasSizeGreaterThanOrEqualTo(3);

        for (String doubt : doubts) {
            assertThat(selected()).isEqualTo(doubt);
            press(KeyCode.TAB);
        }
        assertThat(selected()).isEqualTo(doubts.get(0));
    }

    @Test
    void tabPassesOverWhatIsFlaggedAndSaysWhenNothingIsLeft() {
        write("a", "@", "");
        write("b", "川三", "");
        openWithProposals();
        long shorthand = stored().id();
        press(KeyCode.M);
        press(KeyCode.ENTER);
        press(KeyCode.PAGE_DOWN);
        press(KeyCode.ENTER);

        press(KeyCode.TAB);
        assertThat(stored().id()).isNotEqualTo(shorthand);
        assertThat(labelsIn(".notice")).contains("No doubt is left in the queue.");
    }

    @Test
    void tabFindsADoubtFarDownTheQueueAndKeepsItsPlaceThere() {
        for (int i = 0; i < 320; i++) {
            files().ink("a%03d".formatted(i), Print.ink("川", Layout.CHARACTER, i / 1000.0));
        }
        files().ink("b", Print.ink("@", Layout.CHARACTER).handwriting());
        openWithFiles(SampleKind.CHAR);
        robot.interact(
                robot.lookup("#order").queryAs(MenuButton.class).getItems().get(1)::fire);
        settle();
        assertThat(stored().origin().source()).endsWith("a000.inkml");

        press(KeyCode.TAB);
        assertThat(stored().origin().source()).endsWith("b.inkml");
        press(KeyCode.PAGE_UP);
        assertThat(stored().origin().source()).endsWith("a319.inkml");
    }

    @Test
    void bulkConfirmsWhatItForecastWithinTheFilterAsOneStep() {
        write("a", "川三@", "w1");
        write("b", "三川", "w1");
        write("c", "川川", "w2");
        openWithProposals();
        press(KeyCode.CONTROL, KeyCode.F);
        enter("w1");
        List<PlacedGlyph> sure = glyphs(QueueQuery.ALL.byWriter("w1"))
                .filter(placed -> placed.glyph().confidence() >= 0.8)
                .toList();
        assertThat(sure.stream().map(placed -> placed.sample().id()).distinct()).hasSize(2);
        double rate = sure.stream()
                .mapToDouble(placed -> 1 - placed.glyph().confidence())
                .average()
                .orElseThrow();

        press(KeyCode.CONTROL, KeyCode.B);
        press(KeyCode.HOME);
        assertThat(textOf("#bulk-scope")).contains("5 glyphs", "Text: w1");
        assertThat(textOf("#bulk-glyphs")).isEqualTo(Integer.toString(sure.size()));
        assertThat(Double.parseDouble(textOf("#bulk-rate").replace("%", "")))
                .isCloseTo(100 * rate, Offset.offset(0.01));
        assertThat(project().status().confirmed()).isZero();
        press(KeyCode.ENTER);
        assertThat(glyphs(QueueQuery.ALL)
                        .filter(placed -> placed.glyph().confirmed())
                        .map(PlacedGlyph::ref))
                .containsExactlyElementsOf(sure.stream().map(PlacedGlyph::ref).toList());
        assertThat(stored().annotation().glyphs()).anyMatch(glyph -> glyph.confirmedBy() instanceof Provenance.Bulk);

        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(project().status().confirmed()).isZero();
        assertThat(stored().annotation().glyphs()).noneMatch(AnnotatedGlyph::confirmed);
    }

    @Test
    void bulkTakesNoEnterBeforeItsForecastIsShown() {
        write("a", "川三", "");
        openWithProposals();
        robot.interact(() -> {
            robot.lookup("#button-confirm-in-bulk").queryButton().fire();
            stage.getScene()
                    .getFocusOwner()
                    .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        });
        settle();
        assertThat(textOf("#bulk-scope")).contains("2 glyphs");
        assertThat(project().status().confirmed()).isZero();
    }

    @Test
    void bulkConfirmsNothingWhenNothingIsSureEnough() {
        write("a", "@", "");
        openWithProposals();
        choose(Action.CONFIRM_IN_BULK);
        assertThat(textOf("#bulk-glyphs")).isEqualTo("0");
        press(KeyCode.ENTER);
        assertThat(shows(".bulk-form")).isTrue();
        assertThat(project().status().confirmed()).isZero();
    }

    private void write(String file, String text, String writer) {
        LabelledSample sample = Print.ink(text, text.length() == 1 ? Layout.CHARACTER : Layout.HORIZONTAL);
        files().ink(file, new LabelledSample(sample.handwriting(), sample.lines(), writer));
    }

    private Stream<PlacedGlyph> glyphs(QueueQuery query) {
        return LongStream.of(project().browse().ids(query))
                .mapToObj(project()::sample)
                .flatMap(PlacedGlyph::allIn);
    }

    private String selected() {
        return stored().id() + textOf("#label");
    }

    private List<String> facets() {
        return onFx(() -> robot.lookup(".facets").queryParent().getChildrenUnmodifiable().stream()
                .map(chip -> ((Button) chip).getText())
                .toList());
    }
}
