package org.bihua.projects.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.InkFiles;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.pretrained.WithNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WithNetwork.class)
class NetworkRoundsTest extends WithWriters {
    private static final RoundSettings INK = RoundSettings.USUAL.only(Medium.INK);

    @Test
    void aFullRoundFitsTheNetworksWeightsAndLaterRoundsReuseItsAnswers() throws IOException {
        importLines(0, LINES, i -> signed(InkFiles.written(i, TEXT, Layout.HORIZONTAL), i % WRITERS));
        Path cache = project.folder().resolve("network.cache");

        RoundDetails full = detailsOf(train(INK));
        Map<String, Double> weights = project.models().of(Medium.INK).fusion();
        byte[] answers = Files.readAllBytes(cache);

        assertThat(full.network()).isEqualTo("PP-OCRv4");
        assertThat(weights).containsKeys("NETWORK_LABEL", "RECOGNITION");

        project.apply(membersOf(Split.TRAIN).get(0).id(), new Edit.Unconfirm(0, 0));
        reopen();
        assertThat(detailsOf(train(INK)).quick()).isTrue();
        assertThat(project.models().of(Medium.INK).fusion()).isEqualTo(weights);
        assertThat(cache).as("the network has had nothing new to read").hasBinaryContent(answers);

        assertThat(detailsOf(train(INK.of(full.version()).withoutActivating())).modelHash())
                .isEqualTo(full.modelHash());
    }
}
