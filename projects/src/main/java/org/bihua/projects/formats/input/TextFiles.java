package org.bihua.projects.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The one place where bytes become text. Labels are often a single character, too little for a statistical detector,
 * so an unmarked encoding is told by how many of the characters it yields are in everyday use.
 */
public final class TextFiles {

    private static final Charset GB18030 = Charset.forName("GB18030");
    private static final Charset GB2312 = Charset.forName("GB2312");
    private static final Charset BIG5 = Charset.forName("Big5");
    private static final List<Charset> MARKED = List.of(
            UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            GB18030);
    private static final List<Charset> UNMARKED =
            List.of(GB18030, BIG5, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final char UNDECODED = '\uFFFD';
    /** Big5's frequent characters come before this lead byte. */
    private static final int BIG5_RARE = 0xC7;

    private static final double MIN_EVERYDAY_SHARE = 0.6;
    private static final int SAMPLE_LENGTH = 2000;
    private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\w[\\w.-]*)");
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x19\\x1B-\\x1F]");
    /** What one GBK character in five turns into as UTF-8: 学 is ѧ. Real accented letters stand in words. */
    private static final Pattern STRAY_LETTER = Pattern.compile("(?<![A-Za-z])[\\u0100-\\u07FF](?![A-Za-z])");

    private TextFiles() {}

    /** The text with {@code \n} for line ends and without byte-order marks. */
    public static String read(InputFile file) throws IOException {
        try {
            return tidied(decode(file));
        } catch (OutOfMemoryError e) {
            throw Refusal.noMemory();
        }
    }

    public static String read(Path file) throws IOException {
        return read(new DiskFile(file, new DiskFile.Listings()));
    }

    /** The start of any file as text, quickly and without refusing. */
    static String glance(byte[] start) {
        return tidied(markedAs(start)
                .map(charset -> new String(start, charset))
                .orElseGet(() -> new String(start, StandardCharsets.ISO_8859_1).replace("\0", "")));
    }

    /** The encoding of file names, which are never refused. */
    static Charset charsetOfNames(byte[] names) {
        String text = strictly(names, UTF_8)
                .filter(utf8 -> !isMistakenGbk(utf8, names))
                .or(() -> likeliest(names))
                .or(() -> strictly(names, GB18030))
                .orElse("");
        return Stream.of(UTF_8, GB18030, BIG5)
                .filter(charset -> new String(names, charset).equals(text))
                .findFirst()
                .orElse(StandardCharsets.ISO_8859_1);
    }

    private static String tidied(String text) {
        return text.replace(BYTE_ORDER_MARK, "")
                .replace("\u001A", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** Also strips no-break and zero-width spaces, which come with pasted text. */
    public static String strip(String text) {
        return text.replace('\u00A0', ' ').replace("\u200B", "").strip();
    }

    private static String decode(InputFile file) throws IOException {
        byte[] bytes = file.readAll(Limits.TEXT_MEGABYTES);
        Charset marked = markedAs(bytes).orElse(null);
        if (marked != null) {
            return strictly(bytes, marked)
                    .orElseThrow(() -> new Refusal(
                            Reason.NOT_TEXT,
                            "it is marked as " + marked + " text, but is cut short or damaged at line "
                                    + firstBadLine(new String(bytes, marked))));
        }
        Optional<Charset> declared = declared(bytes);
        return strictly(bytes, UTF_8)
                .filter(text -> declared.equals(Optional.of(UTF_8)) || !isMistakenGbk(text, bytes))
                .or(() -> declared.filter(charset -> !charset.name().startsWith("UTF"))
                        .flatMap(charset -> strictly(bytes, charset)))
                .or(() -> likeliest(bytes).map(text -> asBig5IfAsLikely(text, bytes, file)))
                .orElseThrow(() -> notText(new String(bytes, UTF_8)));
    }

    private static Refusal notText(String asUtf8) {
        return new Refusal(
                Reason.NOT_TEXT,
                asUtf8.indexOf(UNDECODED) < 0
                        ? "it is not text: line " + firstBadLine(asUtf8) + " has a control character"
                        : "it is not text in UTF-8, UTF-16, GBK or Big5; save it as UTF-8");
    }

    private static Optional<Charset> markedAs(byte[] bytes) {
        return MARKED.stream()
                .filter(charset -> {
                    byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
                    return Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(mark.length, bytes.length)));
                })
                .findFirst();
    }

    private static long firstBadLine(String lenient) {
        return 1
                + lenient.lines()
                        .takeWhile(line -> line.indexOf(UNDECODED) < 0
                                && !CONTROL.matcher(line).find())
                        .count();
    }

    private static Optional<Charset> declared(byte[] bytes) {
        Matcher declaration = DECLARATION.matcher(
                new String(bytes, 0, Math.min(bytes.length, SAMPLE_LENGTH), StandardCharsets.ISO_8859_1));
        return declaration.lookingAt() && Charset.isSupported(declaration.group(1))
                ? Optional.of(Charset.forName(declaration.group(1)))
                : Optional.empty();
    }

    private static boolean isMistakenGbk(String asUtf8, byte[] bytes) {
        return asUtf8.chars().allMatch(c -> c < 0x800)
                && STRAY_LETTER.matcher(asUtf8).results().anyMatch(letter -> !GB2312.newEncoder()
                        .canEncode(letter.group()))
                && strictly(bytes, GB2312).isPresent();
    }

    /** The earlier encoding wins a tie. */
    private static Optional<String> likeliest(byte[] bytes) {
        return UNMARKED.stream()
                .flatMap(charset -> strictly(bytes, charset).stream())
                .filter(text -> everydayShare(text) >= MIN_EVERYDAY_SHARE)
                .reduce((best, text) -> everydayShare(text) > everydayShare(best) ? text : best);
    }

    private static String asBig5IfAsLikely(String likeliest, byte[] bytes, InputFile file) {
        return strictly(bytes, BIG5)
                .filter(big5 -> !big5.equals(likeliest) && everydayShare(big5) >= everydayShare(likeliest))
                .filter(big5 -> file.neighbours().suggestBig5For(file))
                .orElse(likeliest);
    }

    /** From -1 for what can only be GBK to 1 for what can only be Big5. Unicode is neither. */
    static double leadOfBig5(byte[] bytes) {
        return markedAs(bytes).isPresent() || strictly(bytes, UTF_8).isPresent()
                ? 0
                : everydayShare(bytes, BIG5) - everydayShare(bytes, GB18030);
    }

    private static double everydayShare(byte[] bytes, Charset charset) {
        return strictly(bytes, charset).map(TextFiles::everydayShare).orElse(0.0);
    }

    private static double everydayShare(String text) {
        return text.codePoints()
                .filter(c -> c >= 0x80)
                .limit(SAMPLE_LENGTH)
                .map(c -> isEveryday(c) ? 1 : 0)
                .average()
                .orElse(1);
    }

    private static boolean isEveryday(int codePoint) {
        String character = Character.toString(codePoint);
        if (!Character.isIdeographic(codePoint)) {
            return Character.UnicodeScript.of(codePoint) == Character.UnicodeScript.COMMON
                    && Character.getType(codePoint) != Character.OTHER_SYMBOL;
        }
        byte[] big5 = character.getBytes(BIG5);
        return character.getBytes(GB2312).length == 2 || (big5.length == 2 && (big5[0] & 0xFF) < BIG5_RARE);
    }

    /** The bytes are checked in pieces first: decoding them at once would take twice the memory of the text. */
    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer piece = CharBuffer.allocate(SAMPLE_LENGTH);
        CoderResult result;
        do {
            result = decoder.decode(in, piece.clear(), true);
            if (result.isError() || CONTROL.matcher(piece.flip()).find()) {
                return Optional.empty();
            }
        } while (result.isOverflow());
        return Optional.of(new String(bytes, charset));
    }
}
