package org.bihua.projects.formats.image;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileCacheImageInputStream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.bihua.engine.image.GreyImage;
import org.bihua.projects.formats.input.DiskFile;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Limits;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.truth.Orientation;

/** An image file that is open for decoding. */
final class ImageFile implements Closeable {
    /** A larger file is read where it lies, or from a temporary copy. */
    private static final int MEGABYTES_IN_MEMORY = 16;

    /** A decoded pixel has up to this many bytes, and a band of them may take a quarter of the heap. */
    private static final int HEAP_BYTES_A_BAND_PIXEL = 4 * 8;

    /** A JPEG decoder only warns of these, and fills the rest of the image with grey. */
    private static final Pattern LOSS = Pattern.compile("(?i)premature end|truncated|bad huffman");

    private static final int TIFF_SUBFILE_TYPE = 254;

    private final InputFile file;
    private final InputStream source;
    private final ImageInputStream in;
    private final ImageReader reader;
    private final List<String> warnings = new ArrayList<>();

    /** One of the file's images, and how it must be turned. */
    record Page(int index, Orientation turn) {}

    ImageFile(InputFile file) throws IOException {
        this.file = file;
        Limits.requireImageBytes(file.size());
        boolean small = file.size() <= MEGABYTES_IN_MEMORY << 20;
        source = small ? new ByteArrayInputStream(file.readAll(MEGABYTES_IN_MEMORY)) : file.open();
        if (small) {
            in = new MemoryCacheImageInputStream(source);
        } else {
            in = file instanceof DiskFile disk
                    ? new FileImageInputStream(disk.file().toFile())
                    : new FileCacheImageInputStream(source, null);
        }
        try {
            reader = decoding(() -> readerOf(in));
        } catch (IOException e) {
            closeStreams();
            throw e;
        }
        reader.addIIOReadWarningListener((from, warning) -> warnings.add(warning));
    }

    /** One at least. */
    List<Page> pages() throws IOException {
        if (!isTiff()) {
            return List.of(new Page(0, exifOrientation()));
        }
        List<Page> pages = decoding(this::tiffPages);
        if (pages.isEmpty()) {
            requireAllPages();
            throw new Refusal(Reason.BAD_IMAGE, "the image is cut short or damaged: it has no page");
        }
        Limits.requirePages(pages.size());
        return pages;
    }

    /** Refuses a file that was cut short after the last of its {@link #pages}. */
    void requireAllPages() throws IOException {
        if (isTiff()) {
            TiffChain.requireWhole(in);
        }
    }

    private boolean isTiff() throws Refusal {
        return decoding(reader::getFormatName).toLowerCase(Locale.ROOT).contains("tif");
    }

    Rectangle boundsOf(int index) throws IOException {
        return decoding(() -> new Rectangle(reader.getWidth(index), reader.getHeight(index)));
    }

    GreyImage upright(Page page) throws IOException {
        Rectangle bounds = boundsOf(page.index);
        Limits.requirePixels(bounds.width, bounds.height);
        return decoding(() -> page.turn.upright(stored(page.index, bounds)));
    }

    private GreyImage stored(int index, Rectangle bounds) throws IOException {
        Greys greys = new Greys(bounds.width, bounds.height);
        paint(index, bounds, greys);
        if (greys.startsOver()) {
            paint(index, bounds, greys);
        }
        return greys.image();
    }

    /** In bands if need be: in colour, a large scan would fill a small heap. */
    private void paint(int index, Rectangle bounds, Greys greys) throws IOException {
        long fitting = Runtime.getRuntime().maxMemory() / HEAP_BYTES_A_BAND_PIXEL / bounds.width;
        int rows = (int) Math.max(1, Math.min(bounds.height, fitting));
        for (int top = 0; top < bounds.height; top += rows) {
            ImageReadParam band = reader.getDefaultReadParam();
            if (rows < bounds.height) {
                band.setSourceRegion(new Rectangle(0, top, bounds.width, Math.min(rows, bounds.height - top)));
            }
            greys.add(reader.read(index, band));
            Optional<String> loss = warnings.stream().filter(LOSS.asPredicate()).findFirst();
            if (loss.isPresent()) {
                throw new IOException(loss.get());
            }
        }
    }

    /** Each page has an orientation of its own. A later image that is marked as a thumbnail is no page. */
    private List<Page> tiffPages() throws IOException {
        CompoundDirectory directories = (CompoundDirectory) new TIFFReader().read(in);
        in.seek(0);
        return IntStream.range(0, directories.directoryCount())
                .filter(i -> i == 0 || tag(directories.getDirectory(i), TIFF_SUBFILE_TYPE) % 2 == 0)
                .mapToObj(i -> new Page(
                        i, Orientation.ofExif(tag(directories.getDirectory(i), ExifIFD0Directory.TAG_ORIENTATION))))
                .toList();
    }

    private static int tag(Directory directory, int id) {
        return directory.getEntryById(id) != null && directory.getEntryById(id).getValue() instanceof Number value
                ? value.intValue()
                : 0;
    }

    private Orientation exifOrientation() {
        try (InputStream start = file.open()) {
            ExifIFD0Directory exif = ImageMetadataReader.readMetadata(start, file.size())
                    .getFirstDirectoryOfType(ExifIFD0Directory.class);
            Integer tag = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
            return tag == null ? Orientation.UPRIGHT : Orientation.ofExif(tag);
        } catch (ImageProcessingException | IOException | RuntimeException e) {
            // Viewers show such an image as it is stored. If the pixels are damaged too, the decoder says so.
            return Orientation.UPRIGHT;
        }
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

    /** Decoders meet damage with exceptions of every type. */
    private static <T> T decoding(Callable<T> step) throws Refusal {
        try {
            return step.call();
        } catch (Exception e) {
            if (e.getCause() instanceof OutOfMemoryError) {
                throw Refusal.noMemory();
            }
            throw new Refusal(
                    Reason.BAD_IMAGE,
                    "the image is cut short or damaged"
                            + (e instanceof IOException && e.getMessage() != null ? ": " + e.getMessage() : ""));
        }
    }

    private void closeStreams() throws IOException {
        try (source) {
            in.close();
        }
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        closeStreams();
    }
}
