package org.bihua.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.support.BinaryFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFileTest {
    private static final Map<String, String> PROPERTIES = Map.of("名", "书信\n1", "seed", "7");
    private static final Map<String, Double> FUSION = Map.of("glyph", 0.25);
    private static final int FORMAT_AT = "Bihua models".length();

    @TempDir
    static Path folder;

    private static Path whole;

    @BeforeAll
    static void write() throws IOException {
        whole = folder.resolve("模型 1.model");
        Models starter = Models.starter();
        starter.with(Medium.IMAGE, starter.of(Medium.IMAGE).withFusion(FUSION))
                .withProperties(PROPERTIES)
                .write(whole);
    }

    @Test
    void holdsAllThatWasWritten() throws IOException {
        Models read = Models.readWhole(whole);

        assertThat(read.properties()).isEqualTo(PROPERTIES);
        assertThat(read.of(Medium.IMAGE).fusion()).isEqualTo(FUSION);
        assertReadsAsTheStarter(read);
    }

    @Test
    void isWrittenAgainByteForByteEvenAfterUnpacking() throws IOException {
        Models read = Models.read(whole);
        Path again = folder.resolve("again.model");

        read.with(Medium.INK, read.of(Medium.INK)).with(read.structure()).write(again);

        assertThat(Files.mismatch(whole, again)).isEqualTo(-1);
    }

    @Test
    void anyChangedByteIsNoticedBeforeUse() throws IOException {
        byte[] bytes = Files.readAllBytes(whole);
        Random random = new Random(1);
        int[] inFrame = {0, FORMAT_AT, FORMAT_AT + 4, FORMAT_AT + 7, FORMAT_AT + 9, FORMAT_AT + 15, bytes.length - 1};
        for (int place : Stream.of(Arrays.stream(inFrame), random.ints(4, 0, bytes.length))
                .flatMapToInt(places -> places)
                .toArray()) {
            byte[] changed = bytes.clone();
            changed[place] ^= (byte) 0x80;
            assertRefused(changed, ": the model file is ");
        }
    }

    @Test
    void aRefusalNamesTheFileAndTheCause() throws IOException {
        byte[] bytes = Files.readAllBytes(whole);

        assertRefused(Arrays.copyOf(bytes, bytes.length / 2), ": the model file is cut short");
        assertRefused(Arrays.copyOf(bytes, bytes.length + 1), ": the model file is damaged");
        assertRefused("a letter".getBytes(StandardCharsets.UTF_8), ": the model file is damaged, or is not a model");
        assertRefused(
                ByteBuffer.wrap(bytes).putInt(FORMAT_AT, 3).array(),
                ": the model has format 3, and needs a newer Bihua Studio");
        assertThatThrownBy(() -> Models.read(folder.resolve("none")))
                .hasMessageEndingWith("none: the model file is missing");
    }

    @Test
    void aSoundFrameWithoutModelsIsRefused() throws IOException {
        Path file = folder.resolve("hollow.model");

        ModelFile.write(file, new TreeMap<>(Map.of("ink", new byte[3])));

        assertThatThrownBy(() -> Models.read(file)).hasMessageStartingWith(file + ": the model file is damaged");
    }

    @Test
    void theFirstFormatStillLoads() throws IOException {
        Path file = folder.resolve("first.model");
        BinaryFiles.write(file, Models.starter(), (models, out) -> {
            out.writeUTF("Bihua models");
            out.writeInt(1);
            for (Medium medium : List.of(Medium.INK, Medium.IMAGE)) {
                models.of(medium).writeBare(out);
                out.writeList(models.of(medium).advisers(), (method, names) -> names.writeUTF(method.name()));
            }
            models.structure().write(out);
            out.writeBoolean(false);
        });

        assertReadsAsTheStarter(Models.read(file));
    }

    @Test
    void theManualsProgramNeedsTheEngineAlone() throws IOException, InterruptedException {
        String manual = Files.readString(Path.of("../docs/engine.md"));
        String program = Stream.of(manual.split("```(java)?"))
                .filter(block -> block.contains("class ReadInk"))
                .findFirst()
                .orElseThrow();
        Path source = Files.writeString(folder.resolve("ReadInk.java"), program);
        Path model = Files.copy(whole, folder.resolve("letters.model"));
        String engine = Stream.of(
                        "org/bihua/engine/Models.class",
                        "org/bihua/engine/data/forms.bin",
                        "org/ejml/data/DMatrixRMaj.class",
                        "org/ejml/dense/row/CommonOps_DDRM.class")
                .map(ModelFileTest::rootOf)
                .collect(Collectors.joining(File.pathSeparator, "", File.pathSeparator + folder));

        int errors = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-encoding", "UTF-8", "-proc:none", "-cp", engine, source.toString());
        assertThat(errors).isZero();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process run = new ProcessBuilder(
                        java,
                        "-Dfile.encoding=UTF-8",
                        "-Dstdout.encoding=UTF-8",
                        "-cp",
                        engine,
                        "ReadInk",
                        model.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(run.getInputStream()).asString(StandardCharsets.UTF_8).startsWith("十 ");
        assertThat(run.waitFor()).isZero();
    }

    /** The folder or jar on the class path that holds a resource. */
    private static String rootOf(String resource) {
        URL url = ClassLoader.getSystemResource(resource);
        String root = url.toString().replaceFirst("^jar:", "").replaceFirst("!?/" + resource + "$", "");
        return Path.of(URI.create(root)).toString();
    }

    private static void assertRefused(byte[] bytes, String cause) throws IOException {
        Path file = Files.write(folder.resolve("bad.model"), bytes);

        assertThatThrownBy(() -> Models.read(file))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith(file + cause);
    }

    private static void assertReadsAsTheStarter(Models models) {
        for (Medium medium : Medium.values()) {
            Handwriting glyph = Written.character(medium, "海", 1).handwriting();
            assertThat(Recognizer.of(models).classify(glyph, glyph.writing()))
                    .isEqualTo(Written.STARTER.classify(glyph, glyph.writing()));
        }
    }
}
