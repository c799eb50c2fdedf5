package org.bihua.projects.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;

/** One line's outcome in a {@linkplain ScorecardCodec scorecard's file}. */
final class OutcomeCodec {
    private OutcomeCodec() {}

    static void write(LineOutcome line, BinaryOutput out) throws IOException {
        out.writeLong(line.sample());
        out.writeLong(line.fingerprint());
        writeText(line.writer(), out);
        writeName(line.task(), out);
        writeSpot(line.spot(), out);
        out.writeBoolean(line.placed());
        out.writeList(line.glyphs(), OutcomeCodec::writeGlyph);
        out.writeList(line.reading(), (found, to) -> {
            writeText(found.label(), to);
            writeSpot(found.spot(), to);
        });
        out.writeInt(line.edits().length());
        out.writeInt(line.edits().lost());
        out.writeInt(line.edits().inserted());
    }

    static LineOutcome read(BinaryInput in) throws IOException {
        return new LineOutcome(
                in.readLong(),
                in.readLong(),
                readText(in),
                Task.valueOf(in.readUTF()),
                readSpot(in),
                in.readBoolean(),
                in.readList(OutcomeCodec::readGlyph),
                in.readList(from -> new LineOutcome.Found(readText(from), readSpot(from))),
                new EditCounts(in.readInt(), in.readInt(), in.readInt()));
    }

    /** Users' text has no limit of length, which {@code writeUTF} has. */
    private static void writeText(String text, BinaryOutput out) throws IOException {
        out.writeBytes(text.getBytes(UTF_8));
    }

    private static String readText(BinaryInput in) throws IOException {
        return new String(in.readBytes(), UTF_8);
    }

    private static void writeName(Enum<?> constant, BinaryOutput out) throws IOException {
        out.writeUTF(constant.name());
    }

    private static void writeGlyph(GlyphOutcome glyph, BinaryOutput out) throws IOException {
        writeText(glyph.label(), out);
        writeSpot(glyph.spot(), out);
        writeText(glyph.classified(), out);
        out.writeByte(glyph.rank());
        writeText(glyph.read(), out);
        out.writeBoolean(glyph.wellCut());
        writeName(glyph.fate(), out);
    }

    private static GlyphOutcome readGlyph(BinaryInput in) throws IOException {
        return new GlyphOutcome(
                readText(in),
                readSpot(in),
                readText(in),
                in.readByte(),
                readText(in),
                in.readBoolean(),
                Fate.valueOf(in.readUTF()));
    }

    private static void writeSpot(Spot spot, BinaryOutput out) throws IOException {
        Box box = spot.box();
        for (double measure : new double[] {box.x(), box.y(), box.width(), box.height()}) {
            out.writeDouble(measure);
        }
        Region points = spot.points();
        out.writeInt(points.runCount());
        for (int run = 0; run < points.runCount(); run++) {
            out.writeInt(points.runStart(run));
            out.writeInt(points.runEnd(run));
        }
    }

    private static Spot readSpot(BinaryInput in) throws IOException {
        Box box = new Box(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
        Region.Builder points = new Region.Builder();
        for (int runs = in.readInt(); runs > 0; runs--) {
            points.add(in.readInt(), in.readInt());
        }
        return new Spot(box, points.build());
    }
}
