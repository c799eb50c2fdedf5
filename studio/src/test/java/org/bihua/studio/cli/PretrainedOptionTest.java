package org.bihua.studio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.studio.cli.Run.bihua;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bihua.studio.WithNetwork;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(WithNetwork.class)
class PretrainedOptionTest {
    @TempDir
    Path folder;

    private Path pages;

    @BeforeEach
    void writePages() throws IOException {
        pages = Files.createDirectory(folder.resolve("pages"));
        Written.page(pages.resolve("a.png"), "今天的天气非常好", "我们是学生");
        Written.page(pages.resolve("b.png"), "明天去北京");
    }

    @Test
    void theOptionTurnsTheNetworkOffForOneCommand() {
        Run without = bihua("recognize", "--no-pretrained", pages);
        Run with = bihua("recognize", pages);

        assertThat(with.err()).isEmpty();
        assertThat(with.out()).contains("我们是学生").isNotEqualTo(without.out());
    }

    @Test
    void withoutItsNativeLibraryTheCommandSaysSoOnceAndReadsOn() throws IOException, InterruptedException {
        Run run = withoutLibrary("recognize");

        assertThat(run.exit()).isZero();
        assertThat(run.err().lines()).singleElement().asString().contains("PP-OCRv4 did not load");
        assertThat(run.each("text"))
                .hasSize(3)
                .isEqualTo(bihua("recognize", "--no-pretrained", pages).each("text"));
    }

    @Test
    void ourOwnMethodsDoNotEvenTryToLoadIt() throws IOException, InterruptedException {
        Run run = withoutLibrary("recognize", "--method", "mqdf");

        assertThat(run.err()).isEmpty();
        assertThat(run.json()).hasSize(3);
    }

    /** A process loads a native library only once, so this takes another, which is to find it in an empty folder. */
    private Run withoutLibrary(String... arguments) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Donnxruntime.native.path=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words.addAll(List.of(arguments));
        words.add(pages.toString());
        Path err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(words).redirectError(err.toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, Files.readString(err));
    }
}
