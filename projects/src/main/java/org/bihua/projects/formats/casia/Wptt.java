package org.bihua.projects.formats.casia;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.projects.formats.ink.Strokes;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Limits;
import org.bihua.projects.formats.spi.SampleFormat;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;

/** CASIA's {@code .wptt}: pages of ink, with the strokes and text of each line. The layout is in docs/formats.md. */
public final class Wptt implements SampleFormat {
    /** The header ends in the length of a label and 20 bytes that name the type of a coordinate. */
    private static final int CODE_LENGTH_FROM_END = 22;

    @Override
    public String name() {
        return "CASIA .wptt";
    }

    @Override
    public boolean recognises(Head head) {
        return Casia.hasFormatCode(head, "WPTT");
    }

    @Override
    public List<String> suffixes() {
        return List.of(".wptt");
    }

    @Override
    public void read(InputFile file, Consumer<Content> samples) throws IOException {
        try (Records in = new Records(file)) {
            int codeLength = in.record(0, () -> codeLengthIn(Casia.header(in)));
            int index = 0;
            do {
                samples.accept(in.record(index++, () -> page(in, codeLength, Casia.writerOf(file))));
            } while (in.hasMore());
        }
    }

    private static int codeLengthIn(ByteBuffer header) {
        int stated = header.limit() < CODE_LENGTH_FROM_END ? 0 : header.getShort(header.limit() - CODE_LENGTH_FROM_END);
        return Casia.isCodeLength(stated) ? stated : 2;
    }

    private static Content page(Records in, int codeLength, String writer) throws IOException {
        // The record's length and the page's number.
        in.bytes(2 * Integer.BYTES);
        long count = in.u32();
        Limits.requireStrokes(count);
        Strokes strokes = new Strokes();
        List<Region> regions = new ArrayList<>();
        for (int stroke = 0; stroke < count; stroke++) {
            ByteBuffer points = in.buffer(2L * Short.BYTES * in.u16());
            while (points.hasRemaining()) {
                strokes.add(points.getChar(), points.getChar());
            }
            regions.add(strokes.end());
        }
        Ink ink = strokes.ink();
        List<Truth.Line> lines = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int left = in.u16(); left > 0; left--) {
            Region region = strokesOfLine(in, regions, taken);
            String text = Casia.text(in.bytes((long) codeLength * in.u16()), codeLength);
            if (!region.isEmpty() || !text.isEmpty()) {
                lines.add(Truths.lineOf(ink, region, text));
            }
        }
        return new Content(
                ink, SampleKind.PAGE, writer, subject -> lines.isEmpty() ? Truth.NONE : new Truth.Lines(lines));
    }

    /** A stroke that two lines list stays with the first. */
    private static Region strokesOfLine(Records in, List<Region> strokes, BitSet taken) throws IOException {
        List<Region> own = new ArrayList<>();
        for (int left = in.u16(); left > 0; left--) {
            int stroke = in.u16();
            if (stroke >= strokes.size()) {
                throw new IOException("a line lists stroke " + stroke + ", but there are " + strokes.size());
            }
            if (!taken.get(stroke)) {
                taken.set(stroke);
                own.add(strokes.get(stroke));
            }
        }
        return Region.unionOf(own);
    }
}
