package org.bihua.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.studio.cli.Run.bihua;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bihua.engine.sample.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignCommandTest {
    @Test
    void placesAndFlagsACharacterThatNoModelKnows(@TempDir Path folder) throws IOException {
        Written.ink(folder.resolve("a.inkml"), "我们是学生", Layout.HORIZONTAL);
        Files.writeString(folder.resolve("a.gt.txt"), "我们𠮷学生\n");

        Run run = bihua("align", folder);

        assertThat(run.exit()).isZero();
        assertThat(run.each("text")).containsExactly("我们𠮷学生");
        JsonNode aligned = run.json().get(0).get("chars");
        assertThat(aligned).map(glyph -> glyph.has("unseen")).containsExactly(false, false, true, false, false);
        assertThat(aligned.findValues("strokes"))
                .isEqualTo(bihua("recognize", folder).json().get(0).findValues("strokes"));
    }

    @Test
    void alignsEachLineOfAPage(@TempDir Path folder) throws IOException {
        Path page = Written.page(folder.resolve("a.png"), "今天的天气非常好", "我们是学生");
        Files.writeString(folder.resolve("a.gt.txt"), "今天的天气非常好\r\n我们是学生\r\n");

        assertThat(bihua("align", page).each("text")).containsExactly("今天的天气非常好", "我们是学生");
    }

    @Test
    void reportsTranscriptsThatAreMissingOrCannotFit(@TempDir Path folder) throws IOException {
        for (String name : List.of("fits", "long", "missing", "short")) {
            Written.ink(folder.resolve(name + ".inkml"), "今天的天气非常好", Layout.HORIZONTAL);
        }
        Files.writeString(folder.resolve("fits.gt.txt"), "今天的天气非常好");
        Files.writeString(folder.resolve("long.gt.txt"), "今天的天气非常好".repeat(4));
        Files.writeString(folder.resolve("short.gt.txt"), "今天");

        Run run = bihua("align", folder);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.each("text")).containsExactly("今天的天气非常好");
        assertThat(run.err())
                .hasLineCount(3)
                .contains("long.inkml: ", "short.inkml: ", "missing.inkml: it has no transcript");
    }
}
