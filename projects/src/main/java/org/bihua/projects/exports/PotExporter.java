package org.bihua.projects.exports;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.projects.annotation.AnnotatedGlyph;

/** CASIA's {@code .pot}: each glyph as a record of strokes. */
final class PotExporter implements Exporter {
    private static final int MAX_RECORD = 0xFFFF;

    /** The length, the tag, the stroke count and the end mark. */
    private static final int FRAME = 12;

    private static final int POINT = 4;

    /** What the longer side of a glyph becomes if its own coordinates will not do. */
    private static final double SIDE = 10_000;

    private final WriterFiles files = new WriterFiles(".pot");

    @Override
    public Grain grain() {
        return Grain.GLYPH;
    }

    @Override
    public Optional<Loss.Kind> objectionTo(AnnotatedGlyph glyph, Handwriting handwriting) {
        if (WriterFiles.codeOf(glyph.label()).length == 0) {
            return Optional.of(Loss.Kind.OUTSIDE_GBK);
        }
        return lengthOf(strokesOf(glyph, handwriting)) > MAX_RECORD
                ? Optional.of(Loss.Kind.TOO_LARGE)
                : Optional.empty();
    }

    @Override
    public void countLosses(Excerpt excerpt, Losses losses) {
        excerpt.countPlaces(losses);
        excerpt.countWriterUnless(files.spells(excerpt.writer()), losses);
        for (AnnotatedGlyph glyph : excerpt.glyphs()) {
            if (!fit(strokesOf(glyph, excerpt.handwriting()))) {
                losses.addOne(Loss.Kind.COORDINATES, excerpt.member().origin().source());
            }
        }
    }

    @Override
    public void write(Excerpt excerpt, Folder folder) throws IOException {
        for (AnnotatedGlyph glyph : excerpt.glyphs()) {
            folder.append(files.fileOf(excerpt.writer()), recordOf(glyph, excerpt.handwriting()));
        }
    }

    private static byte[] recordOf(AnnotatedGlyph glyph, Handwriting ink) {
        List<Stroke> strokes = strokesOf(glyph, ink);
        boolean asTheyAre = fit(strokes);
        Box from = asTheyAre ? Box.EMPTY : ink.boundsOf(glyph.region());
        double scale = from.longerSide() == 0 ? 1 : SIDE / from.longerSide();
        byte[] code = WriterFiles.codeOf(glyph.label());
        ByteBuffer record = ByteBuffer.allocate(lengthOf(strokes)).order(ByteOrder.LITTLE_ENDIAN);
        record.putShort((short) record.capacity());
        record.put(code.length == 2 ? code[1] : 0).put(code[0]).putShort((short) 0);
        record.putShort((short) strokes.size());
        for (Stroke stroke : strokes) {
            for (int i = 0; i < stroke.size(); i++) {
                record.putShort((short) Math.round((stroke.x(i) - from.x()) * scale));
                record.putShort((short) Math.round((stroke.y(i) - from.y()) * scale));
            }
            record.putShort((short) -1).putShort((short) 0);
        }
        return record.putShort((short) -1).putShort((short) -1).array();
    }

    private static List<Stroke> strokesOf(AnnotatedGlyph glyph, Handwriting handwriting) {
        return ((Ink) handwriting).strokesOf(glyph.region());
    }

    private static int lengthOf(List<Stroke> strokes) {
        return FRAME
                + POINT * strokes.stream().mapToInt(stroke -> stroke.size() + 1).sum();
    }

    /** Whether every point is a pair of 16-bit integers, and none looks like the end of a stroke or a record. */
    private static boolean fit(List<Stroke> strokes) {
        for (Stroke stroke : strokes) {
            for (int i = 0; i < stroke.size(); i++) {
                float x = stroke.x(i);
                float y = stroke.y(i);
                if (x != (short) x || y != (short) y || (x == -1 && (y == 0 || y == -1))) {
                    return false;
                }
            }
        }
        return true;
    }
}
