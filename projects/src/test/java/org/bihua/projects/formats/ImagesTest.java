package org.bihua.projects.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bihua.projects.formats.Fixtures.bars;
import static org.bihua.projects.formats.Fixtures.encoded;
import static org.bihua.projects.formats.Fixtures.png;
import static org.bihua.projects.formats.Fixtures.tiff;
import static org.bihua.projects.formats.Fixtures.turnedJpeg;
import static org.bihua.projects.formats.Fixtures.write;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Scan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImagesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "bmp", "tif"})
    void readsEachFormatByItsContent(String format) throws IOException {
        assertThat(writingIn(encoded(bars(8, 16, 40, 8), format))).isEqualTo(new Box(8, 16, 40, 8));
    }

    @ParameterizedTest
    @CsvSource({BufferedImage.TYPE_BYTE_GRAY + ",100", BufferedImage.TYPE_USHORT_GRAY + ",25700"})
    void keepsGreysAsTheyAre(int type, int sample) throws IOException {
        BufferedImage image = new BufferedImage(1, 1, type);
        image.getRaster().setSample(0, 0, 0, sample);

        assertThat(((Scan) read(encoded(image, "png")).only().handwriting())
                        .image()
                        .grey(0))
                .isEqualTo(100);
    }

    @ParameterizedTest
    @ValueSource(ints = {0xFF000000, 0xFFFFFFFF})
    void findsDarkOrLightInkOnATransparentGround(int ink) throws IOException {
        BufferedImage image = new BufferedImage(60, 60, BufferedImage.TYPE_INT_ARGB);
        IntStream.range(0, 120).forEach(i -> image.setRGB(10 + i % 30, 20 + i / 30, ink));

        assertThat(writingIn(encoded(image, "png"))).isEqualTo(new Box(10, 20, 30, 4));
    }

    @ParameterizedTest
    @CsvSource({"1,8,16", "2,72,16", "3,72,36", "4,8,36", "5,16,8", "6,36,8", "7,36,72", "8,16,72"})
    void turnsAPhotoUpright(byte orientation, int x, int y) throws IOException {
        Box box = writingIn(turnedJpeg(bars(8, 16, 40, 8), orientation));

        assertThat(box).isEqualTo(orientation < 5 ? new Box(x, y, 40, 8) : new Box(x, y, 8, 40));
    }

    @ParameterizedTest
    @CsvSource({
        "CCITT T.6," + BufferedImage.TYPE_BYTE_BINARY,
        "CCITT T.4," + BufferedImage.TYPE_BYTE_BINARY,
        "Deflate," + BufferedImage.TYPE_USHORT_GRAY,
        "PackBits," + BufferedImage.TYPE_BYTE_INDEXED
    })
    void readsFaxDeepAndPaletteTiffs(String compression, int type) throws IOException {
        BufferedImage image = new BufferedImage(120, 60, type);
        image.createGraphics().drawImage(bars(8, 16, 40, 8), 0, 0, null);

        assertThat(writingIn(tiff(compression, image))).isEqualTo(new Box(8, 16, 40, 8));
    }

    @Test
    void twelveBitsStoredInSixteenAreNotBlack() throws IOException {
        BufferedImage image = new BufferedImage(120, 60, BufferedImage.TYPE_USHORT_GRAY);
        IntStream.range(0, 120 * 60).forEach(i -> image.getRaster()
                .setSample(i % 120, i / 120, 0, i % 120 < 40 && i / 120 / 8 == 2 ? 300 : 3900));

        assertThat(writingIn(encoded(image, "png"))).isEqualTo(new Box(0, 16, 40, 8));
    }

    @Test
    void eachPageOfATiffIsASample() throws IOException {
        Path file = write(folder, "a.tif", tiff("LZW", bars(8, 8, 40, 4), bars(8, 8, 20, 4)));

        assertThat(Found.in(file).samples())
                .extracting(
                        SourceSample::index,
                        sample -> sample.handwriting().writing().size())
                .containsExactly(tuple(0, 160), tuple(1, 80));
    }

    @Test
    void aTiffCutBetweenItsPagesKeepsTheFirstAndNamesTheNext() throws IOException {
        BufferedImage first = bars(8, 8, 40, 4);
        byte[] whole = tiff("LZW", first, bars(8, 8, 20, 4));

        Found found = read(Arrays.copyOf(whole, tiff("LZW", first).length));

        assertThat(found.samples()).hasSize(1);
        assertThat(found.failures()).singleElement().asString().containsPattern("record 1 at byte \\d+: the file ends");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "bmp", "tif"})
    void refusesATruncatedImage(String format) throws IOException {
        byte[] whole = encoded(bars(9, 15, 41, 7, 70, 3, 5, 50), format);

        Found found = read(Arrays.copyOf(whole, whole.length * 3 / 4));

        assertThat(found.samples()).isEmpty();
        assertThat(found.failures()).singleElement().asString().contains("the image is cut short or damaged");
    }

    @Test
    void refusesTooManyPixelsBeforeDecodingThem() throws IOException {
        byte[] png = png();
        ByteBuffer.wrap(png).putInt(16, 20_000).putInt(20, 30_000);

        assertThat(read(png).failures()).singleElement().asString().contains("20000 by 30000 pixels; the limit is");
    }

    private Box writingIn(byte[] bytes) throws IOException {
        Handwriting scan = read(bytes).only().handwriting();
        return scan.boundsOf(scan.writing());
    }

    private Found read(byte[] bytes) throws IOException {
        return Found.in(write(folder, "image", bytes));
    }
}
