package org.bihua.engine.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.bihua.engine.Models;
import org.bihua.engine.features.Features;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.sample.Medium;
import org.junit.jupiter.api.Test;

class HabitsTest {
    private static final int TOP_LEFT = 0;

    @Test
    void aHabitIsForetoldForTheCharactersThatShareThePart() {
        Statistics starter = Statistics.ofStarter(Medium.INK);
        List<String> labels = starter.labels();
        float[][] errors = new float[labels.size()][Features.SIZE];
        int[] counts = new int[labels.size()];
        Labels.of("海江湖洋波浪清洗池汗" + "林村根校树吃叫听唱想星草家国同").forEach(label -> counts[labels.indexOf(label)] = 1);
        Labels.of("海江湖洋波浪清洗池汗").forEach(label -> errors[labels.indexOf(label)][TOP_LEFT] = 1);

        float[][] foretold = Habits.foretold(
                starter.means(), Models.starter().of(Medium.INK).classifier().projection(), errors, counts);

        Function<String, DoubleSummaryStatistics> habitOf = text -> Labels.of(text).stream()
                .mapToDouble(label -> foretold[labels.indexOf(label)][TOP_LEFT])
                .summaryStatistics();
        assertThat(habitOf.apply("河沙油泪").getAverage()).isGreaterThan(0.4);
        assertThat(habitOf.apply("河沙油泪").getMin())
                .isGreaterThan(habitOf.apply("柯抄由呵").getMax());
    }
}
