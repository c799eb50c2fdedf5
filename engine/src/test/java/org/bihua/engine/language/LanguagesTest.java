package org.bihua.engine.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.engine.reference.Forms;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.support.BinaryFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest {
    private static final String STREET = "𠮷鼗巷7号";
    private static final List<String> SENTENCE = Labels.of("我们今天去看鼗鼓");
    private static final Languages TAUGHT = taught();

    private static Languages taught() {
        Languages.Builder builder = new Languages.Builder();
        for (int i = 0; i < 5; i++) {
            builder.addText(Language.ADDRESS, STREET);
            builder.addLine(SENTENCE);
        }
        return builder.build();
    }

    @Test
    void aTextTeachesItsOwnLanguageAlone() {
        assertThat(gain(TAUGHT, Language.ADDRESS, Labels.of(STREET))).isGreaterThan(10);
        assertThat(gain(TAUGHT, Language.GENERAL, Labels.of(STREET))).isLessThan(5);
    }

    @Test
    void aConfirmedLineTeachesTheLanguageThatItIsIn() {
        assertThat(gain(TAUGHT, Language.GENERAL, SENTENCE)).isGreaterThan(10);
        assertThat(gain(TAUGHT, Language.ADDRESS, SENTENCE.subList(1, 6))).isLessThan(1);
    }

    @Test
    void whatShippedIsNotForgotten() {
        assertThat(gain(TAUGHT, Language.ADDRESS, Labels.of("北京市海淀区中关村"))).isGreaterThan(-1.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"鼗", "的", "7", "𠮷", "𪚥"})
    void whatMayFollowACharacterStillAddsUpToOne(String previous) {
        Bigram bigram = TAUGHT.of(Language.ADDRESS);

        double total = Stream.concat(Forms.shipped().labels().stream(), Stream.of("𠮷"))
                .mapToDouble(label -> Math.exp(bigram.logProbability(bigram.tokenOf(previous), bigram.tokenOf(label))))
                .sum();

        assertThat(total).isCloseTo(1, within(0.05));
    }

    @Test
    void storedLinesAndTextsCanBeTakenOutWithoutATrace(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("languages");
        BinaryFiles.write(file, TAUGHT, Languages::write);
        try (InputStream stream = Files.newInputStream(file)) {
            Languages read = BinaryFiles.read(stream, Languages::read);
            assertThat(gain(read, Language.GENERAL, SENTENCE)).isEqualTo(gain(TAUGHT, Language.GENERAL, SENTENCE));

            Languages.Builder builder = read.withoutTexts();
            for (int i = 0; i < 5; i++) {
                builder.removeLine(SENTENCE);
            }

            assertThat(Language.values())
                    .allMatch(language -> builder.build().of(language).equals(Bigram.of(language)));
        }
    }

    private static double gain(Languages languages, Language language, List<String> labels) {
        return languages.of(language).logProbability(labels)
                - Bigram.of(language).logProbability(labels);
    }
}
