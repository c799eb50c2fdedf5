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
import java.util.Arrays;
import javax.imageio.ImageIO;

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
