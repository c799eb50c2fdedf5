package org.bihua.projects.formats.image;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.spi.Labeller;
import org.bihua.projects.formats.spi.SampleFormat;

/** PNG, JPEG, BMP and TIFF. Each page of a TIFF is a sample. */
public final class Images implements SampleFormat {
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
                || head.startsWith('I', 'I', 43, 0)
                || head.startsWith('M', 'M', 0, 43)
                || (head.startsWith('B', 'M')
                        && head.bytes().limit() > 9
                        && head.bytes().getInt(6) == 0);
    }

    @Override
    public void read(InputFile file, Consumer<Content> samples) throws IOException {
        try (ImageFile image = new ImageFile(file)) {
            List<ImageFile.Page> pages = image.pages();
            for (int i = 0; i < pages.size(); i++) {
                ImageFile.Page page = pages.get(i);
                Scan scan = Scan.of(image.upright(page));
                samples.accept(
                        new Content(scan, SampleKind.AUTO, "", Labeller.NONE, page.turn(), i / (double) pages.size()));
            }
            image.requireAllPages();
        }
    }

    /** The image of a file that another one names; of a TIFF, the first page. */
    public static Scan first(InputFile file) throws IOException {
        try (ImageFile image = new ImageFile(file)) {
            return Scan.of(image.upright(image.pages().get(0)));
        }
    }

    /** Whether it is an image whose stored width and height pass a test. The pixels are not decoded. */
    public static boolean hasSize(InputFile file, BiPredicate<Integer, Integer> test) {
        try (ImageFile image = new ImageFile(file)) {
            Rectangle bounds = image.boundsOf(0);
            return test.test(bounds.width, bounds.height);
        } catch (IOException e) {
            return false;
        }
    }
}
