package org.bihua.studio.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.projects.edit.EditRefusedException;
import org.bihua.projects.rounds.Comparison;
import org.bihua.projects.rounds.HeldOut;
import org.bihua.projects.rounds.RoundProgress;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.actions.Action;
import org.bihua.studio.canvas.Standing;
import org.junit.jupiter.api.Test;

class WordsTest {
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)");

    @Test
    void chineseSaysAllThatEnglishDoes() throws IOException {
        Properties english = bundle("words");
        Properties chinese = bundle("words_zh_CN");
        assertThat(chinese.keySet()).isEqualTo(english.keySet());
        for (String key : english.stringPropertyNames()) {
            assertThat(argumentsOf(chinese.getProperty(key))).as(key).isEqualTo(argumentsOf(english.getProperty(key)));
        }
    }

    @Test
    void everyConstantThatIsShownHasWords() throws IOException {
        Set<String> keys = bundle("words").stringPropertyNames();
        Map<String, Enum<?>[]> shown = Map.of(
                "action", Action.values(),
                "refused", EditRefusedException.Reason.values(),
                "problem", ProjectException.Reason.values(),
                "job", RoundProgress.Stage.values(),
                "measure", Comparison.Measure.values(),
                "held-out", HeldOut.values(),
                "standing", Standing.values(),
                "order", QueueQuery.Order.values(),
                "kind", SampleKind.values(),
                "language", Language.values());
        shown.forEach((prefix, constants) -> assertThat(keys)
                .containsAll(Stream.of(constants)
                        .map(constant -> Words.key(prefix, constant))
                        .toList()));
    }

    @Test
    void theFontHasAllOfGb2312AndOfTheBundles() throws IOException, FontFormatException {
        CharsetEncoder gb2312 = Charset.forName("GB2312").newEncoder();
        String characters = IntStream.range(0x4E00, 0xA000)
                .filter(code -> gb2312.canEncode((char) code))
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        assertThat(characters).hasSize(6763);
        try (InputStream file = Words.class.getResourceAsStream("BihuaSans-Regular.otf")) {
            Font font = Font.createFont(Font.TRUETYPE_FONT, file);
            assertThat(font.canDisplayUpTo(characters
                            + bundle("words").values()
                            + bundle("words_zh_CN").values()))
                    .isEqualTo(-1);
        }
    }

    private static Set<String> argumentsOf(String pattern) {
        return ARGUMENT.matcher(pattern).results().map(match -> match.group(1)).collect(Collectors.toSet());
    }

    private static Properties bundle(String name) throws IOException {
        Properties words = new Properties();
        try (Reader reader =
                new InputStreamReader(Words.class.getResourceAsStream(name + ".properties"), StandardCharsets.UTF_8)) {
            words.load(reader);
        }
        return words;
    }
}
