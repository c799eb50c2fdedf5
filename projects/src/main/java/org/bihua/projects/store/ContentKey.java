package org.bihua.projects.store;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.UUID;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Scan;

/** What identifies a sample in any project: 128 bits of the SHA-256 of its points or pixels, however they are stored. */
public final class ContentKey {
    private static final int INK = 0;
    private static final int IMAGE = 1;

    private ContentKey() {}

    public static UUID of(Handwriting handwriting) {
        MessageDigest digest = sha256();
        if (handwriting instanceof Ink ink) {
            digest.update((byte) INK);
            ink.strokes().forEach(stroke -> digest.update(bytesOf(stroke)));
        } else {
            GreyImage image = ((Scan) handwriting).image();
            digest.update((byte) IMAGE);
            digest.update(
                    ByteBuffer.allocate(Integer.BYTES).putInt(image.width()).array());
            digest.update(image.pixels());
        }
        ByteBuffer hash = ByteBuffer.wrap(digest.digest());
        return new UUID(hash.getLong(), hash.getLong());
    }

    private static byte[] bytesOf(Stroke stroke) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + 2 * Float.BYTES * stroke.size());
        bytes.putInt(stroke.size());
        for (int i = 0; i < stroke.size(); i++) {
            bytes.putFloat(stroke.x(i)).putFloat(stroke.y(i));
        }
        return bytes.array();
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
