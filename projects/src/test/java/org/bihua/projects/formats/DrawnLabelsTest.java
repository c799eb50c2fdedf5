package org.bihua.projects.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.projects.formats.Fixtures.bars;
import static org.bihua.projects.formats.Fixtures.encoded;
import static org.bihua.projects.formats.Fixtures.png;
import static org.bihua.projects.formats.Fixtures.tiff;
import static org.bihua.projects.formats.Fixtures.turnedJpeg;
import static org.bihua.projects.formats.Fixtures.write;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.bihua.engine.sample.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that draw on an image, each with the same two glyphs. */
class DrawnLabelsTest {
    @TempDir
    Path folder;

    static final String ALTO =
            """
            <alto><Description><MeasurementUnit>pixel</MeasurementUnit>
            <sourceImageInformation><fileName>C:\\scans\\P.PNG</fileName></sourceImageInformation></Description>
            <Layout><Page WIDTH="120" HEIGHT="60"><TextLine HPOS="0" VPOS="0" WIDTH="120" HEIGHT="60">
            <String CONTENT="一" HPOS="10" VPOS="10" WIDTH="30" HEIGHT="4"/><SP/>
            <String CONTENT="二"><Glyph CONTENT="二"><Shape><Polygon POINTS="40 10 69 10 69 13 40 13"/></Shape></Glyph></String>
            </TextLine></Page></Layout></alto>
            """;

    static final String BOX = "一 10 46 40 50 0\n二 40 46 70 50 0\n";

    static final String PPOCR =
            """
            set/p.png\t[{"transcription": "一", "points": [[10, 10], [39, 10], [39, 13], [10, 13]]}, \
            {"transcription": "二", "points": [[40, 10], [69, 10], [69, 13], [40, 13]], "difficult": false}]
            """;

    static final String LABELME =
            """
            {"version": "5", "shapes": [
            {"label": "二", "points": [[69, 13], [40, 10]], "shape_type": "rectangle"},
            {"label": "x", "points": [[1, 1]], "shape_type": "point"},
            {"label": "一", "points": [[10, 10], [39, 10], [39, 13], [10, 13]], "shape_type": "polygon"}],
            "imagePath": "..\\\\elsewhere\\\\p.png", "imageData": null, "imageHeight": 60, "imageWidth": 120}
            """;

    private static final List<Box> GLYPHS = List.of(new Box(10, 10, 30, 4), new Box(40, 10, 30, 4));

    @ParameterizedTest
    @ValueSource(strings = {ALTO, BOX, PPOCR, LABELME})
    void isToldByContentAndDividesTouchingGlyphsToThePixel(String labels) throws IOException {
        Found found = read(labels);

        assertThat(found.texts()).containsExactly("一二");
        assertThat(found.boxes()).isEqualTo(GLYPHS);
    }

    @ParameterizedTest
    @ValueSource(strings = {ALTO, BOX, PPOCR, LABELME})
    void readsTheSameAsWindowsSavesIt(String labels) throws IOException {
        write(folder, "p.png", encoded(bars(10, 10, 60, 4), "png"));
        for (String charset : List.of("GBK", "Big5", "UTF-16")) {
            write(folder, "p.labels", ("\r\n" + labels.replace("\n", " \r\n")).getBytes(Charset.forName(charset)));

            assertThat(Found.in(folder).texts()).as(charset).containsExactly("一二");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {ALTO, BOX, PPOCR, LABELME})
    void drawnOnTheStoredPhotoItFollowsTheTurn(String labels) throws IOException {
        write(folder, "p.labels", labels);

        write(folder, "p.png", turnedJpeg(bars(10, 10, 60, 4), 6));
        assertThat(Found.in(folder).boxes()).containsExactlyInAnyOrder(new Box(46, 10, 4, 30), new Box(46, 40, 4, 30));

        write(folder, "p.png", turnedJpeg(bars(10, 10, 60, 4), 3));
        assertThat(Found.in(folder).boxes()).containsExactlyInAnyOrder(new Box(80, 46, 30, 4), new Box(50, 46, 30, 4));
    }

    @ParameterizedTest
    @ValueSource(strings = {ALTO, BOX, PPOCR, LABELME})
    void drawnOnTheUprightPhotoItIsNotTurnedAgain(String labels) throws IOException {
        write(folder, "p.labels", labels);
        write(folder, "p.png", turnedJpeg(bars(50, 46, 60, 4), 3));

        assertThat(Found.in(folder).boxes()).isEqualTo(GLYPHS);
    }

    @Test
    void altoInLengthsIsScaledToItsImage() throws IOException {
        String tenfold = ALTO.replace("pixel", "mm10").replaceAll("(?<=[\" ])(\\d+)(?=[\" ])", "$10");

        assertThat(read(tenfold).boxes()).isEqualTo(GLYPHS);
    }

    @Test
    void altoThatNamesNoImageTakesTheOnlyOneOfItsNumberAndSizeAndSaysSo() throws IOException {
        Path alto = write(folder, "alto/PAGE_17_ALTO.xml", ALTO.replaceAll("<fileName>.*</fileName>", ""));
        write(folder, "scans/large/0017.png", encoded(new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB), "png"));
        write(folder, "scans/0017.png", encoded(bars(10, 10, 60, 4), "png"));

        assertThat(Found.in(alto).boxes()).isEqualTo(GLYPHS);
        assertThat(Found.in(alto).remarks()).singleElement().asString().contains("names no image", "0017.png");

        write(folder, "other/17.png", png());
        assertThat(Found.in(alto).failures()).singleElement().asString().contains("its image is missing");
    }

    @Test
    void anotherBatchesImageOfTheSameNameIsNotTaken() throws IOException {
        write(folder, "batch2/p.png", png());

        assertThat(Found.in(write(folder, "batch1/1.xml", ALTO)).failures())
                .singleElement()
                .asString()
                .endsWith("is missing");
    }

    @Test
    void boxRowsGoToTheirPagesAndLines() throws IOException {
        write(
                folder,
                "p.tif",
                tiff("LZW", bars(10, 10, 20, 4, 40, 10, 20, 4, 10, 40, 20, 4), bars(10, 10, 60, 4, 10, 40, 60, 4)));
        write(
                folder,
                "p.box",
                """
                一 10 40 30 55 0
                  30 40 40 55 0
                二 40 40 60 55 0
                三 10 10 30 25 0
                北 0 40 90 60 1
                京 0 40 90 60 1
                \t 90 40 91 60 1
                WordStr 0 0 90 30 1 #上 海
                四 0 0 9 9 2
                """);

        Found found = Found.in(folder);

        assertThat(found.texts()).containsExactly("一二|三", "北京|上 海");
        assertThat(found.failures()).singleElement().asString().endsWith("it labels 3 pages, but p.tif has 2");
    }

    @Test
    void looseGlyphsInColumnsAreReadFromTheRight() throws IOException {
        write(folder, "p.png", encoded(bars(10, 5, 20, 18, 10, 30, 20, 18, 80, 5, 20, 18, 80, 30, 20, 18), "png"));
        String shape = "{\"label\": \"%s\", \"points\": [[%d, %d], [%d, %d]]}";
        write(
                folder,
                "p.json",
                "{\"shapes\": ["
                        + String.join(
                                ",",
                                shape.formatted("令", 8, 28, 32, 50),
                                shape.formatted("四", 78, 3, 102, 25),
                                shape.formatted("月", 8, 3, 32, 25),
                                shape.formatted("民", 78, 28, 102, 50))
                        + "]}");

        assertThat(Found.in(folder).texts()).containsExactly("四民|月令");
    }

    @Test
    void labelMeTakesTheImageWithinItAndKeepsNamedBoxesWithoutTheirNames() throws IOException {
        String image = Base64.getEncoder().encodeToString(encoded(bars(10, 10, 60, 4), "png"));
        String labels = LABELME.replace("null", '"' + image + '"')
                .replace("一", "char_0")
                .replace("二", "char_1");

        Found found = Found.in(write(folder, "a.json", labels.replace("13]", "30]")));

        assertThat(found.texts()).containsExactly("");
        assertThat(found.boxes()).isEqualTo(GLYPHS);
        assertThat(found.remarks()).singleElement().asString().contains("\"char_1\" are names");
    }

    @Test
    void ppOcrLabelGivesLinesToAlignAndNamesABadRow() throws IOException {
        write(folder, "set/p.png", png());
        write(folder, "set/crop_img/p_crop_0.jpg", encoded(bars(5, 5, 90, 9), "jpg"));
        write(folder, "set/crop_img/r_crop_0.jpg", encoded(bars(5, 5, 80, 9), "jpg"));
        write(folder, "set/rec_gt.txt", "crop_img/p_crop_0.jpg\t北京\ncrop_img/r_crop_0.jpg\t上海\n");
        write(folder, "set/fileState.txt", "C:\\set\\p.png\t1\n");
        write(
                folder,
                "set/Label.txt",
                "set/p.png\t[{\"transcription\": \"北京\", \"points\": [[0, 0], [90, 2], [90, 30], [0, 28]]}]\nset/q.png\t[]\n");

        Found found = Found.in(folder);

        assertThat(found.texts()).containsExactly("北京", "上海");
        assertThat(found.remarks()).singleElement().asString().contains("p_crop_0.jpg: it is passed over");
        assertThat(found.failures()).singleElement().asString().endsWith("line 2: there is no file \"set/q.png\"");
    }

    @Test
    void ppOcrLabelSurvivesASpreadsheet() throws IOException {
        String boxes = PPOCR.substring(PPOCR.indexOf('[')).strip();

        assertThat(read("Batch 1,\n\"" + boxes.replace("\"", "\"\"") + "\",set\\p.png\n,\n")
                        .boxes())
                .isEqualTo(GLYPHS);
    }

    private Found read(String labels) throws IOException {
        write(folder, "p.png", encoded(bars(10, 10, 60, 4), "png"));
        write(folder, "p.labels", labels);
        return Found.in(folder);
    }
}
