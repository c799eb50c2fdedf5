package org.bihua.projects.formats.casia;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Consumer;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Limits;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.spi.SampleFormat;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;

/** CASIA's {@code .gnt}: one writer's single characters as images. The layout is in docs/formats.md. */
public final class Gnt implements SampleFormat {
    /** The length, the label, the width and the height. */
    private static final int HEADER = 10;

    @Override
    public String name() {
        return "CASIA .gnt";
    }

    @Override
    public boolean recognises(Head head) {
        ByteBuffer bytes = head.bytes().order(ByteOrder.LITTLE_ENDIAN);
        return bytes.limit() > HEADER
                && bytes.getInt(0) > HEADER
                && bytes.getInt(0) == HEADER + (long) bytes.getChar(6) * bytes.getChar(8);
    }

    @Override
    public List<String> suffixes() {
        return List.of(".gnt");
    }

    @Override
    public void read(InputFile file, Consumer<Content> samples) throws IOException {
        String writer = Casia.writerOf(file);
        try (Records in = new Records(file)) {
            for (int index = 0; in.hasMore(); index++) {
                int record = index;
                samples.accept(in.record(record, () -> next(in, record, writer)).at(in.position(), file.size()));
            }
        }
    }

    private static Content next(Records in, int index, String writer) throws IOException {
        long start = in.position();
        long length = in.u32();
        byte[] code = in.bytes(2);
        int width = in.u16();
        int height = in.u16();
        if (width == 0 || height == 0 || length != HEADER + (long) width * height) {
            throw new IOException(
                    "its length of " + length + " bytes does not agree with " + width + " by " + height + " pixels");
        }
        Limits.requirePixels(width, height);
        Scan scan = Scan.of(GreyImage.of(width, height, in.bytes(length - HEADER)));
        return new Content(scan, SampleKind.CHAR, writer, subject -> {
            try {
                String label = Casia.label(code);
                return label.isEmpty() || label.equals(Casia.GARBAGE) ? Truth.NONE : Truths.ofCharacter(scan, label);
            } catch (IOException e) {
                throw Refusal.inRecord(index, start, e);
            }
        });
    }
}
