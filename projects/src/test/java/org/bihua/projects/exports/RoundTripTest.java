package org.bihua.projects.exports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.sample.TextLine;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.CarelessPerson;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.store.ContentKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random samples with awkward labels go out, and come back through the importers. */
class RoundTripTest extends Exporting {
    private static final int SAMPLES = 16;
    private static final List<String> BEYOND_GBK = Stream.concat(
                    Scrawls.AWKWARD.stream(), Stream.of("𠮷", "葛\uDB40\uDD00"))
            .toList();

    private static final List<String> WITH_LIGATURES =
            Stream.concat(BEYOND_GBK.stream(), Stream.of("ch", "ffi", "\\sum")).toList();

    private record Glyph(String writer, String label, Object ink) {}

    @Test
    void potKeepsStrokesLabelsAndWriters() {
        List<Sample> samples = holdRandom(Medium.INK, Scrawls.AWKWARD);
        export(ExportFormat.POT);
        assertThat(readBack(out))
                .map(read -> new Glyph(read.writer(), labelOf(read), ((Ink) read.handwriting()).strokes()))
                .containsExactlyInAnyOrderElementsOf(
                        glyphsOf(samples, (ink, glyph) -> ((Ink) ink).strokesOf(glyph.region())));
    }

    @ParameterizedTest
    @EnumSource(names = {"GNT", "FOLDERS"})
    void anImageForEachGlyphKeepsItsGreysLabelAndWriter(ExportFormat format) {
        List<Sample> samples = holdRandom(Medium.IMAGE, format == ExportFormat.GNT ? Scrawls.AWKWARD : WITH_LIGATURES);
        export(format);
        assertThat(readBack(out))
                .map(read -> {
                    Box all = read.handwriting().extent();
                    return new Glyph(read.writer(), labelOf(read), darkPixels(read.handwriting(), all));
                })
                .containsExactlyInAnyOrderElementsOf(
                        glyphsOf(samples, (scan, glyph) -> darkPixels(scan, scan.boundsOf(glyph.region()))));
    }

    @ParameterizedTest
    @EnumSource(names = {"INKML", "PAGE", "ALTO", "BOX"})
    void aFileForEachSampleKeepsItsLinesAndGlyphs(ExportFormat format) {
        List<Sample> samples = holdRandom(format == ExportFormat.INKML ? Medium.INK : Medium.IMAGE, WITH_LIGATURES);
        boolean anonymous = lossesOf(export(format)).containsKey(Loss.Kind.WRITERS);
        List<SourceSample> read = readBack(out);
        assertThat(read).hasSameSizeAs(samples);
        for (int i = 0; i < SAMPLES; i++) {
            Sample sample = samples.get(i);
            assertThat(ContentKey.of(read.get(i).handwriting())).isEqualTo(ContentKey.of(sample.handwriting()));
            assertThat(linesOf(read.get(i)))
                    .isEqualTo(
                            sample.lines().stream().map(RoundTripTest::truthOf).toList());
            assertThat(read.get(i).writer())
                    .isEqualTo(anonymous ? "" : sample.origin().writer());
        }
    }

    @Test
    void inkMlKeepsFractionsAndStrokesThatWereCut() {
        Random random = new Random(2);
        float[] xy = new float[400];
        for (int i = 0; i < xy.length; i++) {
            xy[i] = (float) (random.nextGaussian() * Math.pow(10, random.nextInt(16) - 8));
        }
        Ink ink = Ink.of(List.of(Stroke.of(xy), Stroke.of(-0f, 1)));
        Line line = Scrawls.lineOf(
                List.of(Scrawls.confirmed(Region.range(0, 77), "人"), Scrawls.confirmed(Region.range(77, 201), "ab")),
                Layout.HORIZONTAL);
        hold(new Sample(
                0, new Origin("", 0, "", false), ink, new Annotation(List.of(line), Region.EMPTY, Language.GENERAL)));
        export(ExportFormat.INKML);
        SourceSample read = readBack(out).get(0);
        assertThat(read.handwriting()).isEqualTo(ink);
        assertThat(linesOf(read).get(0).glyphs()).isEqualTo(truthOf(line).glyphs());
    }

    @Test
    void ppocrKeepsEachLineAndItsText() {
        List<Sample> samples = holdRandom(Medium.IMAGE, BEYOND_GBK);
        export(ExportFormat.PPOCR);
        assertThat(readBack(out.resolve("images")))
                .flatMap(Exporting::linesOf)
                .map(line -> List.of(line.place(), line.text()))
                .isEqualTo(samples.stream()
                        .flatMap(sample -> sample.lines().stream())
                        .map(line -> List.of(truthOf(line).place(), line.text()))
                        .toList());
    }

    @Test
    void ppocrListsEachLineCutOutAndLyingDown() throws IOException {
        hold(scrawls.ink("", "北京市"), scrawls.ink("", List.of(List.of("上", "海", "市")), Layout.VERTICAL));
        export(ExportFormat.PPOCR);
        List<String> rows = Files.readAllLines(out.resolve("rec_gt.txt"));
        assertThat(rows).map(row -> row.split("\t", -1)[1]).containsExactly("北京市", "上海市");
        for (String row : rows) {
            BufferedImage crop =
                    ImageIO.read(out.resolve(row.split("\t", -1)[0]).toFile());
            assertThat(crop.getWidth()).isGreaterThan(3 * crop.getHeight());
        }
    }

    @Test
    void cocoGivesEachGlyphItsBoxLabelAndPixels() throws IOException {
        List<Sample> samples = holdRandom(Medium.IMAGE, BEYOND_GBK);
        export(ExportFormat.COCO);
        JsonNode coco = new ObjectMapper()
                .readTree(Files.readString(out.resolve("annotations.json"), StandardCharsets.US_ASCII));
        int next = 0;
        for (int i = 0; i < SAMPLES; i++) {
            JsonNode image = coco.get("images").get(i);
            Scan scan = (Scan)
                    readBack(out.resolve("images/" + image.get("file_name").asText()))
                            .get(0)
                            .handwriting();
            assertThat(ContentKey.of(scan))
                    .isEqualTo(ContentKey.of(samples.get(i).handwriting()));
            for (AnnotatedGlyph glyph : samples.get(i).annotation().glyphs()) {
                JsonNode found = coco.get("annotations").get(next++);
                JsonNode box = found.get("bbox");
                JsonNode category =
                        coco.get("categories").get(found.get("category_id").asInt() - 1);
                assertThat(found.get("image_id")).isEqualTo(image.get("id"));
                assertThat(category.get("name").asText()).isEqualTo(glyph.label());
                assertThat(new Box(
                                box.get(0).asInt(),
                                box.get(1).asInt(),
                                box.get(2).asInt(),
                                box.get(3).asInt()))
                        .isEqualTo(scan.boundsOf(glyph.region()));
                assertThat(maskOf(found.get("segmentation"))).isEqualTo(glyph.region());
            }
        }
        assertThat(coco.get("annotations")).hasSize(next);
    }

    @Test
    void jsonlKeepsWhateverEditsHaveMadeOfSamples() {
        hold(scrawls.ink("王五", "北京", "上海"), scrawls.image("", "天津"));
        Random random = new Random(3);
        for (int round = 0; round < 2; round++) {
            InkFiles.samplesOf(project).forEach(sample -> CarelessPerson.edit(project, sample.id(), random, 10));
            Path target = out.resolve("round " + round);
            assertThat(project.export(ExportOptions.of(ExportFormat.JSONL), target, done -> {})
                            .losses())
                    .isEmpty();
            try (Project other = Project.openOrCreate(temp.resolve("other " + round))) {
                assertThat(InkFiles.importInto(other, target).problems()).isEmpty();
                assertThat(factsOf(other)).isEqualTo(factsOf(project));
                assertThat(InkFiles.importInto(other, target).known()).isEqualTo(2);
            }
        }
    }

    private List<Sample> holdRandom(Medium medium, List<String> alphabet) {
        List<Sample> samples = Stream.generate(() -> scrawls.any(medium, alphabet))
                .limit(SAMPLES)
                .toList();
        hold(samples);
        return samples;
    }

    private static List<Glyph> glyphsOf(List<Sample> samples, BiFunction<Handwriting, AnnotatedGlyph, Object> ink) {
        return samples.stream()
                .flatMap(sample -> sample.annotation().glyphs().stream()
                        .map(glyph -> new Glyph(
                                sample.origin().writer(), glyph.label(), ink.apply(sample.handwriting(), glyph))))
                .toList();
    }

    private static String labelOf(SourceSample sample) {
        return linesOf(sample).get(0).glyphs().get(0).label();
    }

    private static Truth.Line truthOf(Line line) {
        return new Truth.Line(
                new TextLine(line.region(), line.layout()),
                line.text(),
                line.glyphs().stream()
                        .map(glyph -> new LabelledGlyph(glyph.region(), glyph.label()))
                        .toList());
    }

    /** A hash of the dark pixels in a box: their greys, and their places from the first of them. */
    private static int darkPixels(Handwriting scan, Box box) {
        GreyImage image = ((Scan) scan).image();
        List<Integer> found = new ArrayList<>();
        for (int y = (int) box.y(); y < box.bottom(); y++) {
            for (int x = (int) box.x(); x < box.right(); x++) {
                if (image.grey(x, y) < 100) {
                    found.addAll(List.of(x, y, image.grey(x, y)));
                }
            }
        }
        assertThat(found).isNotEmpty();
        return IntStream.range(0, found.size())
                .map(i -> found.get(i) - (i % 3 == 2 ? 0 : found.get(i % 3)))
                .boxed()
                .toList()
                .hashCode();
    }

    private static Region maskOf(JsonNode segmentation) {
        int height = segmentation.get("size").get(0).asInt();
        int width = segmentation.get("size").get(1).asInt();
        BitSet mask = new BitSet();
        int at = 0;
        boolean inside = false;
        for (JsonNode count : segmentation.get("counts")) {
            for (int end = at + count.asInt(); at < end; at++) {
                mask.set(at % height * width + at / height, inside);
            }
            inside = !inside;
        }
        assertThat(at).isEqualTo(width * height);
        return Region.of(mask);
    }

    private static List<List<Object>> factsOf(Project project) {
        return InkFiles.samplesOf(project).stream()
                .map(sample ->
                        List.<Object>of(sample.origin(), ContentKey.of(sample.handwriting()), sample.annotation()))
                .toList();
    }
}
