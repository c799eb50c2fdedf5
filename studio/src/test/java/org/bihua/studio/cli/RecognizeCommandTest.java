package org.bihua.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.studio.cli.Run.bihua;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecognizeCommandTest {
    @ParameterizedTest
    @EnumSource(names = {"HORIZONTAL", "VERTICAL", "OVERLAID"})
    void readsInkAndNamesEachGlyphsStrokes(Layout layout, @TempDir Path folder) throws IOException {
        Path file = Written.ink(folder.resolve("a.inkml"), "我们是学生", layout);
        LabelledSample truth = Written.SCRIBE.ink("我们是学生", layout);
        List<Integer> strokes = ((Ink) truth.handwriting())
                .strokeIndicesOf(truth.lines().get(0).glyphs().get(1).region());

        Run run = bihua("recognize", folder);

        assertThat(run.exit()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.each("source")).containsExactly(file.toString());
        assertThat(run.each("text")).containsExactly("我们是学生");
        JsonNode second = run.json().get(0).at("/chars/1");
        assertThat(second.get("strokes")).map(JsonNode::asInt).isEqualTo(strokes);
        assertThat(second.get("candidates"))
                .map(JsonNode::asText)
                .startsWith("们")
                .hasSizeLessThanOrEqualTo(10);
        assertThat(second.get("confidence").asDouble()).isBetween(0.1, 1.0);
        assertThat(second.get("box")).hasSize(4);
    }

    @Test
    void numbersTheLinesOfAPage(@TempDir Path folder) throws IOException {
        Run run = bihua("recognize", Written.page(folder.resolve("a.png"), "今天的天气非常好", "我们是学生"));

        assertThat(run.each("text")).map(text -> text.substring(0, 2)).containsExactly("今天", "我们");
        assertThat(run.each("text")).map(String::length).containsExactly(8, 5);
        assertThat(run.each("index")).containsExactly("0", "1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "char", "line", "overlaid", "page"})
    void blanksAndDotsGiveEmptyReadings(String kind, @TempDir Path folder) throws IOException {
        Written.page(folder.resolve("blank.png"));
        Files.writeString(folder.resolve("dot.inkml"), "<ink><trace>5 5</trace></ink>");
        Files.writeString(folder.resolve("none.inkml"), "<ink/>");

        Run run = bihua("recognize", "--as", kind, folder);

        assertThat(run.exit()).isZero();
        assertThat(run.json()).hasSize(3).allSatisfy(line -> assertThat(line.get("chars"))
                .isEmpty());
    }

    @Test
    void namesDamagedFilesAndReadsTheRest(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.inkml"), "<ink><trace>1 2,");
        Written.ink(folder.resolve("b.inkml"), "我", Layout.CHARACTER);

        Run run = bihua("recognize", folder, folder.resolve("gone.png"));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.each("text")).containsExactly("我");
        assertThat(run.err()).hasLineCount(2).contains("a.inkml: the XML is cut short", "gone.png: there is no such");
    }
}
