package org.bihua.projects.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Review;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.annotation.Transcript;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.datasets.Version;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.store.QueueQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What goes into an export, what is left out, and what the data card says of both. */
class ContentsTest extends Exporting {
    private static final Provenance.Person ANN = new Provenance.Person("Ann", Instant.EPOCH);
    private static final Provenance MODEL = new Provenance.Model(0);

    @Test
    void unconfirmedGlyphsStayOutUnlessAskedFor() {
        hold(changed(scrawls.ink("001", "北京", "上海"), "京", glyph -> glyph.withConfirmation(null)));
        ExportReport glyphs = preview(ExportOptions.of(ExportFormat.POT));
        assertThat(glyphs.classes()).containsOnlyKeys("北", "上", "海");
        assertThat(preview(ExportOptions.of(ExportFormat.PAGE).withUnconfirmed(true))
                        .glyphs())
                .isEqualTo(4);
        assertThat(lossesOf(export(ExportFormat.INKML)))
                .containsEntry(Loss.Kind.UNCONFIRMED, 1L)
                .containsEntry(Loss.Kind.UNFINISHED_LINE, 1L);
        assertThat(textsIn(out)).containsExactly("上海");
    }

    @Test
    void returnedWorkIsNotConfirmedAndAnEmptyExportIsRefused() throws IOException {
        Sample sample = scrawls.ink("001", "北京");
        hold(sample.with(sample.annotation().withReview(new Review(Review.State.RETURNED, "again", ANN))));
        assertThatExceptionOfType(ExportException.class)
                .isThrownBy(() -> export(ExportFormat.GNT))
                .withMessageContainingAll("nothing to export", "2 glyphs not confirmed");
        assertThat(namesIn(out.getParent())).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"INKML", "PAGE", "ALTO", "PPOCR"})
    void aGivenTextGoesOutWithoutItsUnconfirmedBoxes(ExportFormat format) {
        Sample sample = scrawls.ink("001", "北京");
        Annotation open = sample.annotation().withEachGlyph(glyph -> glyph.withConfirmation(null));
        hold(sample.with(open.withLines(List.of(open.lines().get(0).withTranscript(new Transcript("北京", ANN))))));
        ExportReport report = export(format);
        assertThat(report.glyphs()).isZero();
        assertThat(lossesOf(report)).containsEntry(Loss.Kind.BOXES, 2L).doesNotContainKey(Loss.Kind.UNCONFIRMED);
        assertThat(report.transcribedBy()).isEqualTo(new Credits(1, 0, 0));
        assertThat(linesOf(readBack(format == ExportFormat.PPOCR ? out.resolve("images") : out)
                        .get(0)))
                .singleElement()
                .satisfies(line -> {
                    assertThat(line.text()).isEqualTo("北京");
                    assertThat(line.glyphs()).isEmpty();
                });
    }

    @Test
    void potSaysWhatItCannotCarry() {
        Sample full = Everything.inInk();
        hold(
                full,
                scrawls.ink("a/b", "𠮷"),
                scrawls.image("001", "北京"),
                glyphOf(new float[40_000]),
                glyphOf(0.25f, 0.25f, 0.75f, 0.5f),
                glyphOf(-1, 0, 99, 50));
        ExportReport report = export(ExportOptions.of(ExportFormat.POT).withUnconfirmed(true));
        assertThat(lossesOf(report))
                .isEqualTo(Map.ofEntries(
                        Map.entry(Loss.Kind.NOT_INK, 2L),
                        Map.entry(Loss.Kind.OUTSIDE_GBK, 1L),
                        Map.entry(Loss.Kind.TOO_LARGE, 1L),
                        Map.entry(Loss.Kind.COORDINATES, 3L),
                        Map.entry(Loss.Kind.PLACES, 2L),
                        Map.entry(Loss.Kind.PARTS, 1L),
                        Map.entry(Loss.Kind.CODES, 1L),
                        Map.entry(Loss.Kind.FLAGS, 1L),
                        Map.entry(Loss.Kind.NOISE, 1L),
                        Map.entry(Loss.Kind.LANGUAGE, 1L),
                        Map.entry(Loss.Kind.REVIEWS, 1L),
                        Map.entry(Loss.Kind.WRITERS, 1L),
                        Map.entry(Loss.Kind.PROVENANCE, 3L)));
        assertThat(report.losses())
                .map(Loss::message)
                .contains("Left out: 1 glyph whose label is not one character of GBK (𠮷).");
        assertThat(readBack(out.resolve("unknown.pot")))
                .map(SourceSample::handwriting)
                .containsOnly(Ink.of(List.of(Stroke.of(0, 0, 10_000, 5000))));
    }

    @Test
    void overlaidGlyphsAreDrawnOnlyOneByOne() {
        hold(scrawls.ink("", List.of(List.of("北", "京")), Layout.OVERLAID));
        assertThat(lossesOf(preview(ExportOptions.of(ExportFormat.COCO)))).isEqualTo(Map.of(Loss.Kind.OVERLAID, 2L));
        assertThat(lossesOf(export(ExportFormat.GNT))).containsEntry(Loss.Kind.STROKES, 1L);
        assertThat(textsIn(out)).containsExactly("北", "京");
    }

    @Test
    void aSingleDotIsDrawn() {
        hold(glyphOf(5, 5));
        export(ExportFormat.BOX);
        assertThat(textsIn(out)).containsExactly("一");
    }

    @Test
    void aGlyphIsCutOutWithoutItsNeighbourAndTurnedDarkOnLight() {
        byte[] pixels = new byte[8 * 3];
        Arrays.fill(pixels, (byte) 10);
        Arrays.fill(pixels, 9, 15, (byte) 200);
        Line line = Scrawls.lineOf(
                List.of(Scrawls.confirmed(Region.range(9, 12), "一"), Scrawls.confirmed(Region.range(12, 15), "二")),
                Layout.HORIZONTAL);
        hold(sampleOf(Scan.of(GreyImage.of(8, 3, pixels)), line));
        export(ExportFormat.GNT);
        GreyImage first = ((Scan) readBack(out).get(0).handwriting()).image();
        assertThat(IntStream.range(0, first.width()).map(x -> first.grey(x, 1)))
                .containsExactly(245, 55, 55, 55, 245, 245);
    }

    @Test
    void aFilterPicksSamplesAndACharacterPicksGlyphs() {
        hold(scrawls.ink("001", "北京"), scrawls.ink("002", "南京"), scrawls.ink("002", "上海"));
        QueueQuery filter = QueueQuery.ALL.byWriter("002").withCharacter("京");
        assertThat(preview(ExportOptions.of(ExportFormat.POT).matching(filter)).classes())
                .isEqualTo(Map.of("京", 1L));
        export(ExportOptions.of(ExportFormat.INKML).matching(filter));
        assertThat(textsIn(out)).containsExactly("南京");
    }

    @Test
    void splitsGetAFolderEachAndShareTheirCategories() throws IOException {
        hold(IntStream.range(0, 60)
                .mapToObj(writer -> scrawls.ink("w" + writer, Character.toString('一' + writer)))
                .toList());
        Map<String, Split> splits = new HashMap<>();
        project.datasets()
                .present()
                .forEachMember(member -> splits.put(member.annotation().text(), member.split()));
        ExportReport report = export(ExportOptions.of(ExportFormat.COCO).inSplits(Set.of(Split.TRAIN, Split.TEST)));
        assertThat(report.splits()).containsOnlyKeys(Split.TRAIN, Split.TEST);
        JsonNode train = read("train/annotations.json");
        JsonNode test = read("test/annotations.json");
        assertThat(test.get("categories")).isEqualTo(train.get("categories"));
        assertThat(test.get("annotations"))
                .hasSize(Collections.frequency(splits.values(), Split.TEST))
                .map(glyph ->
                        test.get("categories").get(glyph.get("category_id").asInt() - 1))
                .allMatch(category -> splits.get(category.get("name").asText()) == Split.TEST);
    }

    @Test
    void aVersionComesOutTheSameAfterLaterEdits() throws IOException {
        hold(scrawls.image("001", "北京"));
        Version version = project.datasets().freeze("v1", done -> {});
        ExportOptions options = ExportOptions.of(ExportFormat.PAGE).ofVersion(version);
        Path first = temp.resolve("first");
        project.export(options, first, done -> {});
        project.apply(InkFiles.samplesOf(project).get(0).id(), new Edit.Label(0, 0, "南"));
        hold(scrawls.ink("002", "上海"));
        export(options);
        assertThat(textsIn(out)).containsExactly("北京");
        assertThat(namesIn(out)).isEqualTo(namesIn(first)).allSatisfy(name -> assertThat(out.resolve(name))
                .hasSameBinaryContentAs(first.resolve(name)));
        assertThat(read("data-card.json").get("hash").asText()).isEqualTo(version.hash());
    }

    @Test
    void theCardCountsWhatWasWrittenAndWhoMadeIt() throws IOException {
        Sample sample = scrawls.ink("<b>|", "北京市北");
        sample = changed(sample, "京", glyph -> AnnotatedGlyph.given(glyph.region(), "京", ANN)
                .withConfirmation(ANN));
        sample = changed(sample, "市", glyph -> AnnotatedGlyph.given(glyph.region(), "市", MODEL)
                .withConfirmation(new Provenance.Bulk(ANN, 0.9f)));
        hold(sample, scrawls.ink("", "𠮷人"));
        ExportReport report = export(ExportFormat.GNT);
        assertThat(preview(ExportOptions.of(ExportFormat.GNT))).isEqualTo(report);
        assertThat(Files.readString(out.resolve("data-card.md")))
                .contains(
                        "| samples | 2 |",
                        "| glyphs | 5 |",
                        "| classes | 4 |",
                        "| labels | 1 | 3 | 1 |",
                        "| confirmations | 2 | 3 | 0 |",
                        "1 were made in bulk",
                        "| \\<b\\>\\| | 1 |",
                        "| (not known) | 1 |",
                        "| scrawls/sheet.inkml | 2 |",
                        "GBK (𠮷)");
        JsonNode card = read("data-card.json");
        assertThat(card.at("/provenance/labels/models").asInt()).isEqualTo(1);
        assertThat(card.at("/glyphsByLabel/北").asInt()).isEqualTo(2);
    }

    @Test
    void manyWritersKeepTheirFilesAndManySourcesAreNamedByFolder() {
        hold(IntStream.range(0, 1100)
                .mapToObj(i -> {
                    Sample sample = scrawls.ink("", "北");
                    Origin origin = new Origin("set/" + i + ".inkml", 0, "w" + i % 20, false);
                    return new Sample(0, origin, sample.handwriting(), sample.annotation());
                })
                .toList());
        assertThat(export(ExportFormat.POT).sources()).isEqualTo(Map.of("set/", 1100L));
        assertThat(readBack(out.resolve("w7.pot"))).hasSize(55);
    }

    private JsonNode read(String file) throws IOException {
        return new ObjectMapper().readTree(out.resolve(file).toFile());
    }

    private static Sample changed(Sample sample, String label, UnaryOperator<AnnotatedGlyph> change) {
        return sample.with(
                sample.annotation().withEachGlyph(glyph -> glyph.label().equals(label) ? change.apply(glyph) : glyph));
    }

    private static Sample glyphOf(float... xy) {
        Ink ink = Ink.of(List.of(Stroke.of(xy)));
        return sampleOf(ink, Scrawls.lineOf(List.of(Scrawls.confirmed(ink.writing(), "一")), Layout.CHARACTER));
    }

    private static Sample sampleOf(Handwriting handwriting, Line line) {
        Annotation annotation = new Annotation(List.of(line), Region.EMPTY, Language.GENERAL);
        return new Sample(0, new Origin("", 0, "", false), handwriting, annotation);
    }
}
