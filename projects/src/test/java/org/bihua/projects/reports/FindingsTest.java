package org.bihua.projects.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.projects.evaluation.Outcomes.character;
import static org.bihua.projects.evaluation.Outcomes.writers;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.projects.evaluation.Evaluation;
import org.bihua.projects.evaluation.Task;
import org.bihua.projects.evaluation.Trial;
import org.bihua.projects.proof.GlyphCount;
import org.bihua.projects.rounds.Comparison;
import org.bihua.projects.rounds.HeldOut;
import org.bihua.projects.rounds.Round;
import org.junit.jupiter.api.Test;

class FindingsTest {
    private static final Wording WORDS = new Wording(Locale.ENGLISH);

    @Test
    void everyFigureOpensAsManyGlyphsAsItCounts() {
        Findings findings = findingsOf(writers(70, 80, 60), writers(90, 75, 80));

        assertThat(findings.figures().get(0).value()).isEqualTo("81.7%");
        assertThat(findings.figures().get(0).misses().glyphs()).isEqualTo(55);
        assertThat(findings.causes()).singleElement().satisfies(cause -> {
            assertThat(cause.shares()).isEqualTo("30.0% → 18.3%");
            assertThat(cause.errors().glyphs()).isEqualTo(55);
        });
        assertThat(findings.fixed().glyphs()).isEqualTo(40);
        assertThat(findings.broken().glyphs()).isEqualTo(5);
        Table.Row hardest = findings.tables().get(0).rows().get(0);
        assertThat(hardest.cells())
                .extracting(Table.Cell::text)
                .containsExactly("writer 1", "25 of 100", "80.0%", "75.0%");
        assertThat(hardest.evidence().get().glyphs()).isEqualTo(25);
    }

    @Test
    void aChangeIsBetterOrWorseOnlyIfTheWritersAgree() {
        Evaluation before = writers(70, 80, 60, 75);

        assertThat(Stream.of(writers(75, 86, 65, 81), writers(65, 74, 55, 69), writers(95, 75, 60, 77)))
                .extracting(after -> findingsOf(before, after).figures().get(0).trend())
                .containsExactly(Findings.Trend.BETTER, Findings.Trend.WORSE, Findings.Trend.UNCLEAR);
    }

    @Test
    void labelsAreNeededMostWhereACommonCharacterHasFewAndFails() {
        List<GlyphCount> counts = List.of(
                new GlyphCount("好", 300, 300, 0),
                new GlyphCount("难", 300, 300, 0),
                new GlyphCount("罕", 1, 0, 0),
                new GlyphCount("新", 60, 1, 0));
        Evaluation validation = new Evaluation(IntStream.range(0, 20)
                .mapToObj(i -> i < 10 ? character(i, "", "好", "好") : character(i, "", "难", "准"))
                .toList());

        assertThat(LabelNeed.ranked(counts, validation))
                .extracting(LabelNeed::label)
                .containsExactly("新", "难", "罕", "好");
    }

    @Test
    void onlyAllIsAHundredPercentAndZeroHasNoSign() {
        assertThat(Stream.of(0.99999, 1.0, -0.0001, -0.25).map(Wording::percent))
                .containsExactly("99.9%", "100.0%", "0.0%", "−25.0%");
    }

    @Test
    void theVerdictNamesTheMediumWhenOnlyOneModelTookOver() {
        assertThat(verdict(1, 1, true)).isEqualTo("Model 2 took over");
        assertThat(verdict(1, -1, true))
                .startsWith("Model 2 took over for ink only")
                .contains("Model 1 still reads");
        assertThat(verdict(-1, 1, true)).startsWith("Model 2 took over for images only");
        assertThat(verdict(-1, -1, false)).isEqualTo("Model 2 did worse, so Model 1 stayed");
        assertThat(verdict(1, 1, false)).isEqualTo("Model 2 was trained and set aside");
    }

    @Test
    void chineseSaysAllThatEnglishDoes() throws IOException {
        assertThat(keysOf("words_zh_CN.properties")).isEqualTo(keysOf("words.properties"));
    }

    private static String verdict(int inkGain, int imageGain, boolean activated) {
        List<Comparison> comparisons = List.of(
                new Comparison(Comparison.Measure.INK_GLYPHS, 10, 5, 5 + inkGain),
                new Comparison(Comparison.Measure.IMAGE_GLYPHS, 10, 5, 5 + imageGain));
        return WORDS.verdict(
                new Round(2, Instant.EPOCH, Duration.ZERO, 20, HeldOut.WRITERS, 1, comparisons, activated));
    }

    private static Findings findingsOf(Evaluation before, Evaluation after) {
        return Findings.of(new Trial(before, after), Task.INK_CHARACTERS, WORDS);
    }

    private static Set<String> keysOf(String bundle) throws IOException {
        try (InputStream in = Wording.class.getResourceAsStream(bundle)) {
            return new PropertyResourceBundle(in).keySet();
        }
    }
}
