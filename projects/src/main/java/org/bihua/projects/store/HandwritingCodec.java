package org.bihua.projects.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Scan;

/** Stores ink and images without loss. The first byte names the encoding. */
public final class HandwritingCodec {
    /** Ink on whole coordinates, as the steps from point to point: about two bytes a point. */
    private static final int INK_STEPS = 1;

    private static final int INK_FLOATS = 2;
    private static final int DEFLATED_GREY = 3;

    private HandwritingCodec() {}

    public static byte[] encode(Handwriting handwriting) {
        return handwriting instanceof Ink ink ? encodeInk(ink) : encodeImage(((Scan) handwriting).image());
    }

    public static Handwriting decode(byte[] bytes) {
        return ByteSource.decode(bytes, in -> switch (in.count()) {
            case INK_STEPS -> Ink.of(in.list(() -> readSteps(in)));
            case INK_FLOATS -> Ink.of(in.list(() -> readFloats(in)));
            case DEFLATED_GREY -> Scan.of(GreyImage.of(in.count(), in.count(), inflate(in.bytes())));
            default -> throw ByteSource.unknownEncoding();
        });
    }

    private static byte[] encodeInk(Ink ink) {
        ByteSink out = new ByteSink();
        if (ink.strokes().stream().allMatch(HandwritingCodec::isWhole)) {
            out.count(INK_STEPS).list(ink.strokes(), stroke -> writeSteps(stroke, out));
        } else {
            out.count(INK_FLOATS).list(ink.strokes(), stroke -> writeFloats(stroke, out));
        }
        return out.toBytes();
    }

    private static boolean isWhole(Stroke stroke) {
        for (int i = 0; i < stroke.size(); i++) {
            if (!isWhole(stroke.x(i)) || !isWhole(stroke.y(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWhole(float value) {
        return Float.compare(value, (float) (int) value) == 0;
    }

    private static void writeSteps(Stroke stroke, ByteSink out) {
        out.count(stroke.size());
        long x = 0;
        long y = 0;
        for (int i = 0; i < stroke.size(); i++) {
            out.signed((long) stroke.x(i) - x).signed((long) stroke.y(i) - y);
            x = (long) stroke.x(i);
            y = (long) stroke.y(i);
        }
    }

    private static Stroke readSteps(ByteSource in) {
        float[] xy = new float[2 * in.length()];
        long x = 0;
        long y = 0;
        for (int i = 0; i < xy.length; i += 2) {
            x += in.signed();
            y += in.signed();
            xy[i] = (float) x;
            xy[i + 1] = (float) y;
        }
        return Stroke.of(xy);
    }

    private static void writeFloats(Stroke stroke, ByteSink out) {
        out.count(stroke.size());
        for (int i = 0; i < stroke.size(); i++) {
            out.real(stroke.x(i)).real(stroke.y(i));
        }
    }

    private static Stroke readFloats(ByteSource in) {
        float[] xy = new float[2 * in.length()];
        for (int i = 0; i < xy.length; i++) {
            xy[i] = in.real();
        }
        return Stroke.of(xy);
    }

    private static byte[] encodeImage(GreyImage image) {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(deflated)) {
            out.write(image.pixels());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ByteSink()
                .count(DEFLATED_GREY)
                .count(image.width())
                .count(image.height())
                .bytes(deflated.toByteArray())
                .toBytes();
    }

    private static byte[] inflate(byte[] deflated) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(deflated))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new IllegalArgumentException("the pixels cannot be inflated", e);
        }
    }
}
