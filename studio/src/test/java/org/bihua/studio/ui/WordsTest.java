package org.bihua.studio.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.strokecode.CodedSubStructure;
import org.bihua.engine.strokecode.SubStructureCodes;
import org.bihua.engine.structure.StructureTable;
import org.bihua.engine.structure.SubStructure;
import org.bihua.projects.edit.EditRefusedException;
import org.bihua.projects.exports.ExportException;
import org.bihua.projects.exports.ExportFormat;
import org.bihua.projects.exports.Loss;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.rounds.Comparison;
import org.bihua.projects.rounds.HeldOut;
import org.bihua.projects.rounds.RoundProgress;
import org.bihua.projects.store.Backup;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.actions.Action;
import org.bihua.studio.canvas.Standing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
    private static final Path RESOURCES = Path.of("src/main/resources/org/bihua/studio");
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)");

    @ParameterizedTest
    @MethodSource("packages")
    void chineseSaysAllThatEnglishDoes(String name) throws IOException {
        Properties english = bundle(name + "/words");
        Properties chinese = bundle(name + "/words_zh_CN");
        assertThat(chinese.keySet()).isEqualTo(english.keySet());
        for (String key : english.stringPropertyNames()) {
            assertThat(argumentsOf(chinese.getProperty(key))).as(key).isEqualTo(argumentsOf(english.getProperty(key)));
        }
    }

    @ParameterizedTest
    @MethodSource("packages")
    void everyKeyIsFoundInItsOwnBundle(String name) throws IOException {
        Words.locale().set(Locale.ENGLISH);
        bundle(name + "/words").forEach((key, pattern) -> assertThat(Words.get(key.toString()))
                .isEqualTo(MessageFormat.format(pattern.toString(), new Object[0])));
    }

    @Test
    void everyConstantThatIsShownHasWords() throws IOException {
        Set<String> keys = bundle("ui/words").stringPropertyNames();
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
    void everyOutcomeOfAnImportOrExportHasWords() {
        Map.<String, Enum<?>[]>of(
                        "import.reason", Reason.values(),
                        "data.format", ExportFormat.values(),
                        "data.loss", Loss.Kind.values(),
                        "data.export.refused", ExportException.Reason.values(),
                        "backups.kind", Backup.Kind.values())
                .forEach((prefix, constants) ->
                        assertThat(constants).allMatch(constant -> Words.has(Words.key(prefix, constant))));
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
            assertThat(font.canDisplayUpTo(characters)).isEqualTo(-1);
            for (String name : packages()) {
                String words = bundle(name + "/words").values().toString()
                        + bundle(name + "/words_zh_CN").values();
                assertThat(words.codePoints()
                                .filter(code -> code != '\n' && !font.canDisplay(code))
                                .mapToObj(Character::toString))
                        .as(name)
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Regular", "Bold"})
    void theFontHasTheRadicalForms(String weight) throws IOException, FontFormatException {
        String names = Stream.concat(
                        StructureTable.shipped().rows().stream().map(SubStructure::name),
                        SubStructureCodes.shipped().rows().stream().map(CodedSubStructure::name))
                .collect(Collectors.joining());
        try (InputStream file = Words.class.getResourceAsStream("BihuaSans-" + weight + ".otf")) {
            assertThat(Font.createFont(Font.TRUETYPE_FONT, file).canDisplayUpTo(names + "辶罒爫⺮"))
                    .isEqualTo(-1);
        }
    }

    static List<String> packages() throws IOException {
        try (Stream<Path> folders = Files.list(RESOURCES)) {
            return folders.filter(folder -> Files.exists(folder.resolve("words.properties")))
                    .map(folder -> folder.getFileName().toString())
                    .toList();
        }
    }

    private static Set<String> argumentsOf(String pattern) {
        return ARGUMENT.matcher(pattern).results().map(match -> match.group(1)).collect(Collectors.toSet());
    }

    private static Properties bundle(String name) throws IOException {
        Properties words = new Properties();
        try (Reader reader = Files.newBufferedReader(RESOURCES.resolve(name + ".properties"))) {
            words.load(reader);
        }
        return words;
    }
}
