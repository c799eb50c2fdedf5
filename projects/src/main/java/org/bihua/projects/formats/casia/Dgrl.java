package org.bihua.projects.formats.casia;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Limits;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.spi.SampleFormat;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;

/** CASIA's {@code .dgrl}: a page as images of its lines, each with its text. The layout is in docs/formats.md. */
public final class Dgrl implements SampleFormat {
    private static final byte PAPER = (byte) 255;

    /** One line. Its box may overlap the next, but its pixels show only its own ink. */
    private record Strip(String text, int top, int left, int height, int width, ByteBuffer pixels) {}

    @Override
    public String name() {
        return "CASIA .dgrl";
    }

    @Override
    public boolean recognises(Head head) {
        return Casia.hasFormatCode(head, "DGR");
    }

    @Override
    public List<String> suffixes() {
        return List.of(".dgrl");
    }

    @Override
    public void read(InputFile file, Consumer<Content> samples) throws IOException {
        List<Strip> strips = new ArrayList<>();
        Header page;
        try (Records in = new Records(file)) {
            page = in.record(0, () -> Header.read(in));
            for (int line = 0; line < page.lines; line++) {
                strips.add(in.record(line, () -> stripOf(in, page.codeLength)));
            }
            if (in.hasMore()) {
                throw Refusal.inRecord(
                        page.lines, in.position(), new IOException("there is more than its " + page.lines + " lines"));
            }
        }
        Scan scan = Scan.of(pasted(strips, page));
        samples.accept(new Content(scan, SampleKind.PAGE, Casia.writerOf(file), subject -> truthOf(strips, scan)));
    }

    private record Header(int codeLength, long height, long width, long lines) {
        static Header read(Records in) throws IOException {
            ByteBuffer header = Casia.header(in);
            int codeLength = header.getShort(header.limit() - 2 * Short.BYTES);
            int depth = header.getShort(header.limit() - Short.BYTES);
            if (!Casia.isCodeLength(codeLength) || depth != Byte.SIZE) {
                throw new IOException("its header gives " + codeLength + " bytes a label and " + depth
                        + " bits a pixel; 1, 2 or 4 bytes and 8 bits can be read");
            }
            Header page = new Header(codeLength, in.u32(), in.u32(), in.u32());
            Limits.requirePixels(Math.max(1, page.width), Math.max(1, page.height));
            Limits.requireOutlines(page.lines);
            return page;
        }
    }

    private static Strip stripOf(Records in, int codeLength) throws IOException {
        String text = Casia.text(in.bytes(in.u32() * codeLength), codeLength);
        int top = in.i32();
        int left = in.i32();
        int height = in.i32();
        int width = in.i32();
        if (top < 0 || left < 0 || height < 0 || width < 0) {
            throw new IOException("its line is not on the page");
        }
        Limits.requirePixels((long) left + width + 1, (long) top + height + 1);
        return new Strip(text, top, left, height, width, in.buffer((long) width * height));
    }

    /** The page grows to hold a line that runs over its edge. */
    private static GreyImage pasted(List<Strip> strips, Header page) throws Refusal {
        int width = strips.stream()
                .mapToInt(strip -> strip.left + strip.width)
                .reduce((int) Math.max(1, page.width), Math::max);
        int height = strips.stream()
                .mapToInt(strip -> strip.top + strip.height)
                .reduce((int) Math.max(1, page.height), Math::max);
        Limits.requirePixels(width, height);
        byte[] pixels = new byte[width * height];
        Arrays.fill(pixels, PAPER);
        for (Strip strip : strips) {
            for (int i = 0; i < strip.pixels.limit(); i++) {
                int pixel = placeOf(strip, i, width);
                pixels[pixel] = (byte) Math.min(pixels[pixel] & 0xFF, strip.pixels.get(i) & 0xFF);
            }
        }
        return GreyImage.of(width, height, pixels);
    }

    private static Truth truthOf(List<Strip> strips, Scan scan) {
        List<Truth.Line> lines = new ArrayList<>();
        Region free = scan.writing();
        for (Strip strip : strips) {
            Region.Builder marked = new Region.Builder();
            for (int i = 0; i < strip.pixels.limit(); i++) {
                if (strip.pixels.get(i) != PAPER) {
                    int pixel = placeOf(strip, i, scan.image().width());
                    marked.add(pixel, pixel + 1);
                }
            }
            Region ink = marked.build().intersection(free);
            free = free.minus(ink);
            if (!ink.isEmpty() || !strip.text.isEmpty()) {
                lines.add(Truths.lineOf(scan, ink, strip.text));
            }
        }
        return lines.isEmpty() ? Truth.NONE : new Truth.Lines(lines);
    }

    private static int placeOf(Strip strip, int pixel, int pageWidth) {
        return (strip.top + pixel / strip.width) * pageWidth + strip.left + pixel % strip.width;
    }
}
