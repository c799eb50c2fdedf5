package org.bihua.studio.labels;

import com.github.houbb.pinyin.util.PinyinHelper;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Every reading of the hanzi in the BMP. */
final class Pinyin {
    private static final int FIRST_HANZI = 0x3400;
    private static final int LAST_HANZI = 0x9FFF;

    /** The combining macron, acute, caron and grave: tones 1 to 4. */
    private static final String TONE_MARKS = "\u0304\u0301\u030C\u0300";

    private static final Pattern TONE_MARK = Pattern.compile("[" + TONE_MARKS + "]");
    private static final Pattern SYLLABLE = Pattern.compile("[a-z]+[1-5]?");
    private static final int NEUTRAL_TONE = 5;

    /** By syllables like {@code lv4}. */
    private final NavigableMap<String, List<String>> characters = new TreeMap<>();

    Pinyin() {
        IntStream.rangeClosed(FIRST_HANZI, LAST_HANZI)
                .mapToObj(Character::toString)
                .forEach(hanzi -> {
                    for (String reading : readingsOf(hanzi)) {
                        characters
                                .computeIfAbsent(withTone(plain(reading)), key -> new ArrayList<>())
                                .add(hanzi);
                    }
                });
    }

    /** With tone marks, the usual reading first. */
    static List<String> readingsOf(String label) {
        return label.length() == 1 && Character.isIdeographic(label.charAt(0))
                ? PinyinHelper.toPinyinList(label.charAt(0)).stream()
                        .filter(reading -> !reading.equals(label))
                        .toList()
                : List.of();
    }

    /** Whether a character is usually read so, and not just in some words. */
    static boolean isUsualReading(String label, String syllable) {
        return readingsOf(label).stream().limit(1).anyMatch(reading -> withTone(plain(reading))
                .matches(Pattern.quote(plain(syllable)) + "\\d?"));
    }

    /** The characters that are read so. Takes {@code lv}, {@code lv4}, {@code lü4} and {@code lǜ}. */
    List<String> read(String syllable) {
        String plain = plain(syllable);
        return SYLLABLE.matcher(plain).matches() ? between(plain, plain + "9") : List.of();
    }

    /** The characters with a reading that begins so, for a syllable that is still being typed. */
    List<String> beginning(String letters) {
        String plain = plain(letters);
        return SYLLABLE.matcher(plain).matches() ? between(plain, plain + "~") : List.of();
    }

    private List<String> between(String first, String beyond) {
        Map<String, List<String>> found = characters.subMap(first, beyond);
        return found.values().stream().flatMap(List::stream).distinct().toList();
    }

    private static String plain(String syllable) {
        String apart = Normalizer.normalize(syllable.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD)
                .replace("u\u0308", "v")
                .replace("u:", "v");
        Matcher mark = TONE_MARK.matcher(apart);
        if (!mark.find()) {
            return apart;
        }
        int tone = TONE_MARKS.indexOf(mark.group()) + 1;
        return mark.replaceAll("") + tone;
    }

    private static String withTone(String plain) {
        return Character.isDigit(plain.charAt(plain.length() - 1)) ? plain : plain + NEUTRAL_TONE;
    }
}
