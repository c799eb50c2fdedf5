package org.bihua.projects.formats.casia;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.TextFiles;

/** What CASIA's formats share. */
public final class Casia {
    /** The stem of the file to which samples without a writer are exported. */
    public static final String NO_WRITER = "unknown";

    /** Stands for the label FF FF: writing that is crossed out or cannot be read. */
    static final String GARBAGE = "\uFFFD";

    private static final Charset GB18030 = Charset.forName("GB18030");
    private static final Pattern WRITER = Pattern.compile("\\d+");
    private static final int MAX_HEADER = 1 << 16;
    private static final int MAX_CODE_LENGTH = 4;

    private Casia() {}

    /** The number that begins the file's name, else its stem. */
    static String writerOf(InputFile file) {
        if (file.stem().equals(NO_WRITER)) {
            return "";
        }
        Matcher number = WRITER.matcher(file.name());
        return number.lookingAt() ? number.group() : file.stem();
    }

    /** Whether the header of a page names this format. */
    static boolean hasFormatCode(Head head, String code) {
        ByteBuffer bytes = head.bytes();
        return bytes.limit() >= Integer.BYTES + code.length()
                && bytes.getShort(Short.BYTES) == 0
                && bytes.slice(Integer.BYTES, code.length()).equals(StandardCharsets.US_ASCII.encode(code));
    }

    /** The header of a page's file, after its size. */
    static ByteBuffer header(Records in) throws IOException {
        long size = in.u32();
        if (size < 2 * Integer.BYTES || size > MAX_HEADER) {
            throw new IOException("its header cannot have " + size + " bytes");
        }
        return ByteBuffer.wrap(in.bytes(size - Integer.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    }

    static boolean isCodeLength(int length) {
        return length == 1 || length == 2 || length == MAX_CODE_LENGTH;
    }

    /** The labels of a line, one after another. */
    static String text(byte[] codes, int codeLength) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < codes.length; at += codeLength) {
            text.append(label(Arrays.copyOfRange(codes, at, at + codeLength)));
        }
        return TextFiles.strip(text.toString());
    }

    /** A label in natural byte order, which zeros may pad on either side. It is empty for a space. */
    static String label(byte... code) throws IOException {
        if (code[0] == -1) {
            return GARBAGE;
        }
        String label = new String(code, GB18030).replace("\0", "");
        if (label.codePointCount(0, label.length()) > 1
                || label.contains(GARBAGE)
                || label.chars().anyMatch(Character::isISOControl)) {
            throw new IOException(
                    "its label " + HexFormat.of().withUpperCase().formatHex(code) + " is not a GBK character");
        }
        return label.strip();
    }
}
