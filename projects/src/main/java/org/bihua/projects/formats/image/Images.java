package org.bihua.projects.formats.image;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.spi.Labeller;
import org.bihua.projects.formats.spi.SampleFormat;
import org.bihua.projects.formats.truth.Orientation;

/** PNG, JPEG, BMP and TIFF. Each page of a TIFF is a sample. */
public final class Images implements SampleFormat {
    private static final int MAX_MEGABYTES = 512;
    /** An A3 scan at 600 dpi has 70 million. */
    private static final long MAX_PIXELS = 150_000_000;

    private static final int MAX_PAGES = 10_000;
    /** A JPEG decoder only warns of these, and fills the rest of the image with grey. */
    private static final Pattern LOSS = Pattern.compile("(?i)premature end|truncated|bad huffman");

    @Override
    public String name() {
        return "PNG, JPEG, BMP, TIFF";
    }

    @Override
    public boolean recognises(Head head) {
        return head.startsWith(0x89, 'P', 'N', 'G')
                || head.startsWith(0xFF, 0xD8, 0xFF)
                || head.startsWith('I', 'I', 42, 0)
                || head.startsWith('M', 'M', 0, 42)
                || (head.startsWith('B', 'M')
                        && head.bytes().limit() > 9
                        && head.bytes().getInt(6) == 0);
    }

    @Override
    public void read(InputFile file, Consumer<Content> samples) throws IOException {
        byte[] bytes = file.readAll(MAX_MEGABYTES);
        Orientation orientation = orientationOf(bytes);
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            ImageReader reader = decoding(() -> readerOf(in));
            try {
                int pages = decoding(
                        () -> reader.getFormatName().toLowerCase(Locale.ROOT).startsWith("tif")
                                ? reader.getNumImages(true)
                                : 1);
                if (pages < 1 || pages > MAX_PAGES) {
                    throw new IOException("the image has " + pages + " pages; 1 to " + MAX_PAGES + " can be read");
                }
                for (int page = 0; page < pages; page++) {
                    Scan scan = Scan.of(orientation.upright(decode(reader, page)));
                    samples.accept(new Content(scan, SampleKind.AUTO, "", Labeller.NONE));
                }
            } finally {
                reader.dispose();
            }
        }
    }

    /** The image of a file that another one names; of a TIFF, the first page. */
    public static Scan first(InputFile file) throws IOException {
        List<Content> pages = new ArrayList<>();
        new Images().read(file, pages::add);
        return (Scan) pages.get(0).handwriting();
    }

    private static ImageReader readerOf(ImageInputStream in) throws IOException {
        Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
        if (!readers.hasNext()) {
            throw new IOException("its header is incomplete");
        }
        ImageReader reader = readers.next();
        reader.setInput(in, false, true);
        return reader;
    }

    private static GreyImage decode(ImageReader reader, int page) throws IOException {
        int width = decoding(() -> reader.getWidth(page));
        int height = decoding(() -> reader.getHeight(page));
        if ((long) width * height > MAX_PIXELS) {
            throw new IOException("the image has " + width + " by " + height + " pixels; the limit is "
                    + MAX_PIXELS / 1_000_000 + " million");
        }
        List<String> warnings = new ArrayList<>();
        reader.removeAllIIOReadWarningListeners();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        return decoding(() -> {
            BufferedImage image = reader.read(page);
            Optional<String> loss = warnings.stream().filter(LOSS.asPredicate()).findFirst();
            if (loss.isPresent()) {
                throw new IOException(loss.get());
            }
            return Greys.of(image);
        });
    }

    /** Decoders meet damage with exceptions of every type. */
    private static <T> T decoding(Callable<T> step) throws IOException {
        try {
            return step.call();
        } catch (Exception e) {
            throw new IOException(
                    "the image is cut short or damaged"
                            + (e instanceof IOException && e.getMessage() != null ? ": " + e.getMessage() : ""),
                    e);
        } catch (OutOfMemoryError e) {
            throw new IOException("the image does not fit in the memory that Java was given", e);
        }
    }

    private static Orientation orientationOf(byte[] bytes) {
        try {
            ExifIFD0Directory exif = ImageMetadataReader.readMetadata(new ByteArrayInputStream(bytes), bytes.length)
                    .getFirstDirectoryOfType(ExifIFD0Directory.class);
            Integer tag = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
            return tag == null ? Orientation.UPRIGHT : Orientation.ofExif(tag);
        } catch (ImageProcessingException | IOException | RuntimeException e) {
            // Viewers show such an image as it is stored. If the pixels are damaged too, the decoder says so.
            return Orientation.UPRIGHT;
        }
    }
}
