package org.bihua.projects.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bihua.projects.formats.Fixtures.bars;
import static org.bihua.projects.formats.Fixtures.encoded;
import static org.bihua.projects.formats.Fixtures.png;
import static org.bihua.projects.formats.Fixtures.write;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.formats.truth.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageXmlTest {
    @TempDir
    Path folder;

    @Test
    void overlappingBoxesKeepTheirOwnBlobs() throws IOException {
        Found found = read(
                bars(10, 10, 50, 4, 50, 30, 6, 20, 70, 20, 30, 4),
                page(line(glyph("一", 10, 10, 59, 40) + glyph("刂", 50, 10, 99, 49))));

        assertThat(found.texts()).containsExactly("一刂");
        assertThat(found.boxes()).containsExactly(new Box(10, 10, 50, 4), new Box(50, 20, 50, 30));
    }

    @Test
    void touchingGlyphsAreDividedInTheOverlap() throws IOException {
        Found found = read(bars(10, 20, 100, 4), page(line(glyph("一", 10, 10, 64, 40) + glyph("二", 55, 10, 109, 40))));

        assertThat(found.boxes()).containsExactly(new Box(10, 20, 50, 4), new Box(60, 20, 50, 4));
    }

    @Test
    void aGlyphInsideItsNeighboursBoxStillGetsItsInk() throws IOException {
        Found found = read(
                bars(10, 20, 54, 4, 60, 10, 4, 30), page(line(glyph("一", 10, 5, 70, 45) + glyph("1", 60, 10, 63, 39))));

        assertThat(found.boxes()).containsExactly(new Box(10, 20, 50, 4), new Box(60, 10, 4, 30));
    }

    @Test
    void linesWithoutGlyphsKeepTheirTextAndTheReadingOrder() throws IOException {
        String order =
                "<ReadingOrder><OrderedGroup><RegionRefIndexed index='1' regionRef='a'/><RegionRefIndexed index='0' regionRef='b'/></OrderedGroup></ReadingOrder>";
        String regions = "<TextRegion id='a'><TextLine>" + contents("月令", 5, 0, 30, 59) + "</TextLine></TextRegion>"
                + "<TextRegion id='b'><TextLine>" + contents("四民", 65, 0, 90, 59) + "</TextLine></TextRegion>";

        Found found = read(bars(10, 5, 4, 50, 70, 5, 4, 40), page(order + regions));

        assertThat(found.lines())
                .extracting(
                        Truth.Line::text,
                        line -> line.place().layout(),
                        line -> line.place().region().size(),
                        Truth.Line::glyphs)
                .containsExactly(
                        tuple("四民", Layout.VERTICAL, 160, List.of()), tuple("月令", Layout.VERTICAL, 200, List.of()));
    }

    @Test
    void findsItsImageInTheFolderAboveAndReadsItOnce() throws IOException {
        write(folder, "p.png", png());
        write(folder, "page/p.xml", page(line(glyph("一", 0, 0, 119, 59))));

        assertThat(Found.in(folder).texts()).containsExactly("一");
    }

    @Test
    void saysThatItsImageIsMissingOrAnotherSize() throws IOException {
        Path file = write(folder, "a.xml", page("").replace("120", "240"));

        assertThat(Found.in(file).failures()).containsExactly(file + ": its image \"p.png\" is missing");
        write(folder, "p.png", png());
        assertThat(Found.in(file).failures())
                .singleElement()
                .asString()
                .endsWith("240 by 60 pixels, but the image has 120 by 60");
    }

    @Test
    void takesTheWriterFromItsMetadata() throws IOException {
        String metadata = "<Metadata><MetadataItem type='author' name='writer' value='王'/></Metadata><Page ";

        assertThat(read(bars(), page("").replace("<Page ", metadata)).only().writer())
                .isEqualTo("王");
    }

    @Test
    void aWordOfOneCharacterIsAGlyph() throws IOException {
        String words = contents("一", 5, 5, 55, 30) + "</Word><Word>" + contents("二", 60, 5, 110, 30);

        assertThat(read(bars(10, 20, 40, 4, 70, 20, 30, 4), page(line(words))).boxes())
                .containsExactly(new Box(10, 20, 40, 4), new Box(70, 20, 30, 4));
    }

    @Test
    void aLabelOnBlankPaperIsReportedAndTheRestKept() throws IOException {
        Found found = read(bars(10, 20, 40, 4), page(line(glyph("一", 5, 5, 55, 30) + glyph("二", 60, 5, 110, 30))));

        assertThat(found.texts()).containsExactly("一");
        assertThat(found.failures()).singleElement().asString().contains("no ink", "\"二\" at 60, 5");
    }

    static String page(String regions) {
        return "<PcGts><Page imageFilename='p.png' imageWidth='120' imageHeight='60'>" + regions + "</Page></PcGts>";
    }

    static String line(String glyphs) {
        return "<TextRegion><TextLine><Coords points='0,0 119,0 119,59 0,59'/><Word>" + glyphs
                + "</Word></TextLine></TextRegion>";
    }

    static String glyph(String label, int left, int top, int right, int bottom) {
        return "<Glyph>" + contents(label, left, top, right, bottom) + "</Glyph>";
    }

    private static String contents(String text, int left, int top, int right, int bottom) {
        return "<Coords points='%d,%d %d,%d %d,%d %d,%d'/><TextEquiv><Unicode>%s</Unicode></TextEquiv>"
                .formatted(left, top, right, top, right, bottom, left, bottom, text);
    }

    private Found read(BufferedImage image, String xml) throws IOException {
        write(folder, "p.png", encoded(image, "png"));
        write(folder, "p.xml", xml);
        return Found.in(folder);
    }
}
