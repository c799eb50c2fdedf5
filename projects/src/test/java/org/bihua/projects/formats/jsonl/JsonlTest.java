package org.bihua.projects.formats.jsonl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Coding;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Makeup;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Part;
import org.bihua.projects.annotation.Review;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.CarelessPerson;
import org.bihua.projects.exports.Everything;
import org.bihua.projects.exports.Scrawls;
import org.bihua.projects.formats.Failure;
import org.bihua.projects.formats.Labels;
import org.bihua.projects.formats.SampleFiles;
import org.bihua.projects.formats.SampleListener;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.store.AnnotationCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonlTest {
    private static final Sample FULL = Everything.inInk();
    private static final String LINE = SampleJson.of(FULL, "train", "");
    private static final List<String> ODD_VALUES = List.of(
            "null", "-1", "0", "1e999", "NaN", "99999999999", "0.5", "\"\"", "\"0 9999999999\"", "[]", "{}", "true");

    @TempDir
    Path folder;

    private final List<SourceSample> samples = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    @Test
    void everyFieldComesBack() throws IOException {
        read(LINE);
        assertThat(failures).isEmpty();
        assertThat(samples.get(0).handwriting()).isEqualTo(FULL.handwriting());
        assertThat(samples.get(0).truth()).isEqualTo(new Truth.Whole(FULL.annotation(), FULL.origin()));
    }

    /** A field that is added to one of these must be added to the format, and to {@link Everything}. */
    @Test
    void theFormatKnowsEveryFieldOfASample() {
        Map<Class<?>, Integer> known = Map.of(
                Origin.class, 4,
                Annotation.class, 4,
                Line.class, 4,
                AnnotatedGlyph.class, 9,
                Makeup.class, 3,
                Part.class, 3,
                Coding.class, 3,
                Analysis.class, 4,
                Flag.class, 3,
                Review.class, 3);
        known.forEach((type, fields) -> assertThat(type.getRecordComponents()).hasSize(fields));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "GB18030"})
    void theEncodingLineEndsAndBlankLinesMakeNoDifference(String encoding) throws IOException {
        read(("\uFEFF" + LINE + " \r\n\r\n" + LINE + "\r" + LINE).getBytes(Charset.forName(encoding)));
        assertThat(failures).isEmpty();
        assertThat(samples)
                .hasSize(3)
                .map(SourceSample::truth)
                .containsOnly(new Truth.Whole(FULL.annotation(), FULL.origin()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"bihua\":1|\"bihua\":2|bihua: a newer",
                "\"bihua\":1|\"text\":1|it is not a sample",
                "\"ink\":\"4 2\"|\"ink\":\"4 20\"|lines[0].glyphs[1].ink: it should be within the sample's 9 points",
                "\"ink\":\"4 2\"|\"ink\":\"3 2\"|lines[0].glyphs: two of them share ink",
                "\"ink\":\"4 2\"|\"ink\":\"7 2\"|lines[0].glyphs: some of their ink lies outside",
                "\"ink\":\"4 2\"|\"ink\":\"4 2 1\"|lines[0].glyphs[1].ink: it should be pairs",
                "\"noise\":\"6 1\"|\"noise\":\"5 1\"|noise: it should be ink that is in no glyph",
                "\"variant\"|\"odd\"|lines[0].glyphs[0].flag.kind: it should be one of [damaged, variant, unsure]",
                "\"labelBy\"|\"by\"|lines[0].glyphs[0].labelBy: it is missing"
            })
    void aBadLineIsNamedAndTheOthersAreKept(String right, String wrong, String cause) throws IOException {
        read(LINE + "\n" + LINE.replace(right, wrong) + "\n" + LINE);
        assertThat(samples).hasSize(2);
        assertThat(failures).singleElement().asString().startsWith("line 2: " + cause);
    }

    @Test
    void aFileCutWithinACharacterLosesOnlyItsLastLine() throws IOException {
        byte[] bytes = (LINE + "\r\n{\"bihua\":1,\"source\":\"北").getBytes(UTF_8);
        read(Arrays.copyOf(bytes, bytes.length - 1));
        assertThat(samples).hasSize(1);
        assertThat(failures).singleElement().asString().startsWith("line 2: it is cut short");
    }

    @Test
    void anImageThatIsMissingOrResizedIsNamed() throws IOException {
        String line = SampleJson.of(new Scrawls(1).image("", "北"), "train", "images/a.png");
        read(line);
        assertThat(failures).containsExactly("line 1: image: its image \"images/a.png\" is missing");
        Path image = Files.createDirectory(folder.resolve("images")).resolve("a.png");
        ImageIO.write(new BufferedImage(9, 9, BufferedImage.TYPE_BYTE_GRAY), "png", image.toFile());
        read(line);
        assertThat(samples).isEmpty();
        assertThat(failures).singleElement().asString().endsWith("images/a.png has 9 by 9");
    }

    @Test
    void aMutatedFileGivesASoundSampleOrAnErrorWithItsLine() throws IOException {
        Random random = new Random(7);
        int taken = 0;
        for (int trial = 0; trial < 1000; trial++) {
            read(trial % 2 == 0 ? withOtherByte(random) : withOtherValue(random));
            assertThat(samples.size() + failures.size()).isPositive();
            assertThat(failures).allMatch(cause -> cause.matches("(?s)line \\d: .+") && !cause.contains("Exception"));
            for (SourceSample sample : samples) {
                Truth.Whole whole = (Truth.Whole) sample.truth();
                Sample read = new Sample(0, whole.origin(), sample.handwriting(), whole.annotation());
                CarelessPerson.assertSound(read);
                assertThat(AnnotationCodec.decode(AnnotationCodec.encode(read.annotation())))
                        .isEqualTo(read.annotation());
                assertThat(SampleJson.of(read, "", "")).isNotEmpty();
                taken++;
            }
        }
        assertThat(taken).isBetween(50, 700);
    }

    private static byte[] withOtherByte(Random random) {
        byte[] bytes = LINE.getBytes(UTF_8);
        int at = 1 + random.nextInt(bytes.length - 1);
        bytes[at] = (byte) random.nextInt(256);
        return random.nextInt(5) == 0 ? Arrays.copyOf(bytes, at) : bytes;
    }

    private static byte[] withOtherValue(Random random) {
        List<MatchResult> values = Pattern.compile("(?<=[:,\\[])(-?[\\d.E-]+|\"[^\"]*\"|\\[[^\\[\\]{]*])(?=[,\\]}])")
                .matcher(LINE)
                .results()
                .toList();
        MatchResult value = values.get(random.nextInt(values.size()));
        String odd = ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
        return (LINE.substring(0, value.start()) + odd + LINE.substring(value.end())).getBytes(UTF_8);
    }

    private void read(String text) throws IOException {
        read(text.getBytes(UTF_8));
    }

    private void read(byte[] bytes) throws IOException {
        samples.clear();
        failures.clear();
        Files.write(folder.resolve("samples.jsonl"), bytes);
        SampleFiles.read(List.of(folder), SampleKind.AUTO, Labels.ALL, new SampleListener() {
            @Override
            public void sample(SourceSample sample) {
                samples.add(sample);
            }

            @Override
            public void failure(Failure failure) {
                failures.add(failure.cause());
            }
        });
    }
}
