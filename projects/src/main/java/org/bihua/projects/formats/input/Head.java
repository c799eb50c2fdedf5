package org.bihua.projects.formats.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The name and first bytes of a file, from which its format is told. */
public final class Head {
    private static final int LENGTH = 4096;
    private static final Pattern XML_ROOT = Pattern.compile(
            "[^<]{0,64}+(?:<\\?.*?\\?>\\s*|<!--.*?-->\\s*)*+<(?:!DOCTYPE\\s+)?(?:[\\w.-]+:)?([\\w.-]+)",
            Pattern.DOTALL);

    private final String name;
    private final byte[] bytes;
    private @Nullable String text;

    private Head(String name, byte[] bytes) {
        this.name = name.toLowerCase(Locale.ROOT);
        this.bytes = bytes;
    }

    public static Head of(InputFile file) throws IOException {
        try (InputStream in = file.open()) {
            return new Head(file.name(), in.readNBytes(LENGTH));
        }
    }

    /** The name in lower case. */
    public String name() {
        return name;
    }

    public ByteBuffer bytes() {
        return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
    }

    public boolean startsWith(int... magic) {
        return bytes.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(i -> (bytes[i] & 0xFF) == magic[i]);
    }

    /** The start as text with {@code \n} for line ends. Only its ASCII can be relied on. */
    public String text() {
        if (text == null) {
            text = TextFiles.glance(bytes);
        }
        return text;
    }

    /** Whether this is XML with that root element, in any namespace and encoding. */
    public boolean hasXmlRoot(String element) {
        Matcher root = XML_ROOT.matcher(text());
        return root.lookingAt() && root.group(1).equals(element);
    }
}
