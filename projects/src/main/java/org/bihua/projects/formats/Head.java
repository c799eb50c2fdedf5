package org.bihua.projects.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The name and first bytes of a file, from which its format is told. */
final class Head {
    private static final int LENGTH = 4096;
    private static final Pattern XML_ROOT = Pattern.compile(
            "[^<]{0,64}+(?:<\\?.*?\\?>\\s*|<!--.*?-->\\s*)*+<(?:!DOCTYPE\\s+)?(?:[\\w.-]+:)?([\\w.-]+)",
            Pattern.DOTALL);

    private final String name;
    private final byte[] bytes;

    private Head(String name, byte[] bytes) {
        this.name = name.toLowerCase(Locale.ROOT);
        this.bytes = bytes;
    }

    static Head of(InputFile file) throws IOException {
        try (InputStream in = file.open()) {
            return new Head(file.name(), in.readNBytes(LENGTH));
        }
    }

    /** The name in lower case. */
    String name() {
        return name;
    }

    ByteBuffer bytes() {
        return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
    }

    boolean startsWith(int... magic) {
        return bytes.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(i -> (bytes[i] & 0xFF) == magic[i]);
    }

    /** Whether this is XML with that root element, in any namespace and encoding. */
    boolean hasXmlRoot(String element) {
        Matcher root = XML_ROOT.matcher(new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", ""));
        return root.lookingAt() && root.group(1).equals(element);
    }
}
