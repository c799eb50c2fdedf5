package org.bihua.projects.exports;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.projects.annotation.AnnotatedGlyph;

/** CASIA's {@code .gnt}: each glyph as a record of grey pixels, dark on light. */
final class GntExporter implements Exporter {
    /** The length, the label, the width and the height. */
    private static final int FRAME = 10;

    private static final int MAX_SIDE = 0xFFFF;

    private final WriterFiles files = new WriterFiles(".gnt");

    @Override
    public Grain grain() {
        return Grain.GLYPH;
    }

    @Override
    public Optional<Loss.Kind> objectionTo(AnnotatedGlyph glyph, Handwriting handwriting) {
        if (WriterFiles.codeOf(glyph.label()).length == 0) {
            return Optional.of(Loss.Kind.OUTSIDE_GBK);
        }
        boolean fits = handwriting instanceof Ink
                || handwriting.boundsOf(glyph.region()).longerSide() + 2 * Cutouts.MARGIN <= MAX_SIDE;
        return fits ? Optional.empty() : Optional.of(Loss.Kind.TOO_LARGE);
    }

    @Override
    public void countLosses(Excerpt excerpt, Losses losses) {
        excerpt.countStrokes(losses);
        excerpt.countPlaces(losses);
        excerpt.countWriterUnless(files.spells(excerpt.writer()), losses);
    }

    @Override
    public void write(Excerpt excerpt, Folder folder) throws IOException {
        Cutouts cutouts = new Cutouts(excerpt);
        for (AnnotatedGlyph glyph : excerpt.glyphs()) {
            GreyImage image = cutouts.of(glyph);
            byte[] pixels = image.pixels();
            if (cutouts.isLightOnDark(glyph)) {
                for (int i = 0; i < pixels.length; i++) {
                    pixels[i] = (byte) ~pixels[i];
                }
            }
            ByteBuffer record = ByteBuffer.allocate(FRAME + pixels.length).order(ByteOrder.LITTLE_ENDIAN);
            record.putInt(record.capacity()).put(Arrays.copyOf(WriterFiles.codeOf(glyph.label()), 2));
            record.putShort((short) image.width()).putShort((short) image.height());
            folder.append(files.fileOf(excerpt.writer()), record.put(pixels).array());
        }
    }
}
