package org.bihua.projects.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;

/** Small files of the shapes that other tools write. */
public final class Fixtures {
    public static final Charset GBK = Charset.forName("GBK");

    private Fixtures() {}

    /** A record of a .pot file; each stroke is x0, y0, x1, y1 and so on. */
    public static byte[] pot(String label, int[]... strokes) {
        int length = 12
                + Arrays.stream(strokes)
                        .mapToInt(stroke -> 2 * stroke.length + 4)
                        .sum();
        byte[] code = label.getBytes(GBK);
        ByteBuffer record = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        record.putShort((short) length)
                .put(code.length == 1 ? 0 : code[1])
                .put(code[0])
                .putShort((short) 0);
        record.putShort((short) strokes.length);
        for (int[] stroke : strokes) {
            Arrays.stream(stroke).forEach(value -> record.putShort((short) value));
            record.putShort((short) -1).putShort((short) 0);
        }
        return record.putInt(-1).array();
    }

    /** A record of a .gnt file. */
    public static byte[] gnt(String label, BufferedImage image) {
        byte[] pixels = greysOf(image);
        return joined(ints(10 + pixels.length), codes(label), shorts(image.getWidth(), image.getHeight()), pixels);
    }

    /** A .dgrl file of 200 by 150 pixels, with lines from {@link #dgrlLine}. */
    public static byte[] dgrl(byte[]... lines) {
        return joined(header("DGRL", shorts(2, 8)), ints(150, 200, lines.length), joined(lines));
    }

    public static byte[] dgrlLine(String text, int left, int top, BufferedImage image) {
        return joined(
                ints(text.length()), codes(text), ints(top, left, image.getHeight(), image.getWidth()), greysOf(image));
    }

    /** A .wptt file with a line for each text, which has the next two strokes. */
    public static byte[] wptt(List<String> texts, int[]... strokes) {
        List<byte[]> parts = new ArrayList<>();
        parts.add(header("WPTT", joined(shorts(2), Arrays.copyOf("short".getBytes(UTF_8), 20))));
        parts.add(ints(0, 1, strokes.length));
        Arrays.stream(strokes).forEach(stroke -> parts.add(joined(shorts(stroke.length / 2), shorts(stroke))));
        parts.add(shorts(texts.size()));
        for (int i = 0; i < texts.size(); i++) {
            parts.add(joined(shorts(2, 2 * i, 2 * i + 1, texts.get(i).length()), codes(texts.get(i))));
        }
        return joined(parts.toArray(byte[][]::new));
    }

    private static byte[] header(String format, byte[] end) {
        byte[] rest =
                joined(Arrays.copyOf(format.getBytes(UTF_8), 8), Arrays.copyOf("note\0GB".getBytes(UTF_8), 25), end);
        return joined(ints(4 + rest.length), rest);
    }

    /** Two bytes a character; U+FFFD is CASIA's garbage. */
    private static byte[] codes(String text) {
        return joined(text.chars()
                .mapToObj(c -> c == 0xFFFD
                        ? shorts(-1)
                        : Arrays.copyOf(Character.toString(c).getBytes(GBK), 2))
                .toArray(byte[][]::new));
    }

    private static byte[] greysOf(BufferedImage image) {
        byte[] pixels = new byte[image.getWidth() * image.getHeight()];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) image.getRGB(i % image.getWidth(), i / image.getWidth());
        }
        return pixels;
    }

    private static byte[] ints(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(values).forEach(bytes::putInt);
        return bytes.array();
    }

    private static byte[] shorts(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
        return bytes.array();
    }

    /** A photo whose EXIF says how to turn it. */
    public static byte[] turnedJpeg(BufferedImage stored, int orientation) throws IOException {
        byte[] jpeg = encoded(stored, "jpg");
        byte[] tags = joined("Exif\0\0II".getBytes(UTF_8), shorts(42, 8, 0, 1, 0x112, 3), ints(1, orientation, 0));
        byte[] marker = {-1, (byte) 0xE1, 0, (byte) (2 + tags.length)};
        int afterJfif = 20;
        return joined(Arrays.copyOf(jpeg, afterJfif), marker, tags, Arrays.copyOfRange(jpeg, afterJfif, jpeg.length));
    }

    /** A TIFF of several pages, with a compression as ImageIO names it. */
    public static byte[] tiff(String compression, BufferedImage... pages) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tif").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionType(compression);
        try (ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (BufferedImage page : pages) {
                writer.writeToSequence(new IIOImage(page, null, null), settings);
            }
            writer.endWriteSequence();
        }
        return bytes.toByteArray();
    }

    public static byte[] zip(Charset names, Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTime(0);
                out.putNextEntry(entry);
                out.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    public static String inkMl(String body) {
        return "<ink xmlns=\"http://www.w3.org/2003/InkML\">\n" + body + "</ink>";
    }

    /** A white image of 120 by 60 with black bars, each x, y, width, height. */
    public static BufferedImage bars(int... bars) {
        BufferedImage image = new BufferedImage(120, 60, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
        pen.setColor(Color.BLACK);
        for (int i = 0; i < bars.length; i += 4) {
            pen.fillRect(bars[i], bars[i + 1], bars[i + 2], bars[i + 3]);
        }
        return image;
    }

    public static byte[] png() throws IOException {
        return encoded(bars(10, 10, 40, 4), "png");
    }

    public static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, bytes)).isTrue();
        return bytes.toByteArray();
    }

    public static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(bytes::writeBytes);
        return bytes.toByteArray();
    }

    public static Path write(Path folder, String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }

    public static Path write(Path folder, String name, String content) throws IOException {
        return write(folder, name, content.getBytes(UTF_8));
    }
}
