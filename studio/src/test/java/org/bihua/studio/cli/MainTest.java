package org.bihua.studio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.studio.cli.Run.bihua;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.bihua.engine.sample.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @ParameterizedTest
    @ValueSource(strings = {"frobnicate", "recognize", "recognize --as poem a.png", "import p", "train", "open a b"})
    void wrongUsageExitsWithTwo(String words) {
        Run run = bihua((Object[]) words.split(" ", -1));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("bihua").doesNotContain("\tat ");
    }

    @Test
    void onlyDebugShowsAStackTrace(@TempDir Path folder) {
        Path missing = folder.resolve("missing");

        Run plain = bihua("status", missing);

        assertThat(plain.exit()).isEqualTo(1);
        assertThat(plain.err()).hasLineCount(1).contains(missing.toString());
        assertThat(bihua("status", "--debug", missing).err()).contains("\tat org.bihua");
        assertThat(missing).doesNotExist();
    }

    @Test
    void aClosedOutputIsAFailure(@TempDir Path folder) throws IOException {
        Path file = Written.ink(folder.resolve("a.inkml"), "我", Layout.CHARACTER);
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        assertThat(Main.run(closed, err, false, "recognize", file.toString())).isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("standard output cannot be written");
    }

    @Test
    void printsUtf8InAnyLocale(@TempDir Path folder) throws IOException, InterruptedException {
        Written.ink(folder.resolve("a.inkml"), "我", Layout.CHARACTER);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                        java,
                        "-Duser.language=de",
                        "-Dfile.encoding=US-ASCII",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "recognize",
                        "a.inkml")
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);

        Process process = command.start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("\"text\":\"我\"")
                .containsPattern("\"confidence\":[01]\\.\\d");
        assertThat(process.waitFor()).isZero();
    }
}
