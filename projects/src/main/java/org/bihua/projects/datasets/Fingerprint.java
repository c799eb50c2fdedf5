package org.bihua.projects.datasets;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Coding;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Provenance;

/** A SHA-256 of values, written so that no two sequences run together. Versions are cited by it: it never changes. */
public final class Fingerprint {
    private final MessageDigest digest = sha256();
    private final ByteBuffer number = ByteBuffer.allocate(Integer.BYTES);

    Fingerprint() {}

    /** Of a sample's confirmed work. Who confirmed it, when, and the model's proposals around it do not count. */
    static byte[] of(Member member) {
        Annotation annotation = member.annotation();
        Fingerprint print = new Fingerprint()
                .text(member.key().toString())
                .text(member.writer())
                .text(member.split().name())
                .flag(member.origin().synthesised())
                .text(annotation.language().name())
                .flag(annotation.returned());
        for (Line line : annotation.lines()) {
            List<AnnotatedGlyph> glyphs =
                    line.glyphs().stream().filter(AnnotatedGlyph::confirmed).toList();
            if (!glyphs.isEmpty()) {
                print.text(line.layout().name()).flag(line.confirmed()).number(glyphs.size());
                glyphs.forEach(print::glyph);
            }
        }
        return print.digest.digest();
    }

    /** The plain SHA-256 of some bytes, as {@code sha256sum} prints it. */
    public static String hexOf(byte[] content) {
        return HexFormat.of().formatHex(sha256().digest(content));
    }

    Fingerprint text(String text) {
        return bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    Fingerprint bytes(byte[] bytes) {
        number(bytes.length).digest.update(bytes);
        return this;
    }

    String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }

    private void glyph(AnnotatedGlyph glyph) {
        Flag flag = glyph.flag();
        Coding coding = glyph.makeup().coding();
        region(glyph.region())
                .text(glyph.label())
                .flag(glyph.confirmedBy() instanceof Provenance.Bulk)
                .text(flag == null ? "" : flag.kind().name())
                .text(coding == null ? "" : coding.spelling().toString())
                .number(glyph.makeup().parts().size());
        glyph.makeup().parts().forEach(part -> text(part.name()).region(part.region()));
    }

    private Fingerprint region(Region region) {
        number(region.runCount());
        for (int run = 0; run < region.runCount(); run++) {
            number(region.runStart(run)).number(region.runEnd(run));
        }
        return this;
    }

    private Fingerprint flag(boolean value) {
        return number(value ? 1 : 0);
    }

    private Fingerprint number(int value) {
        digest.update(number.putInt(0, value).array());
        return this;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
