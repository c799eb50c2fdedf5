package org.bihua.engine.starter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.bihua.engine.language.Bigram;
import org.bihua.engine.language.BigramCounts;
import org.bihua.engine.reference.Labels;

/** Counts everyday text: jieba's words, and the numbers, Latin words and punctuation that its dictionary lacks. */
final class GeneralText {
    /** Below 1, it gives rare words and names more weight than they had in the dictionary's newspapers. */
    private static final double DAMPING = 0.9;

    /** Each mark's estimated share of all words. */
    private static final Map<String, Double> MARKS = new TreeMap<>(Map.of(
            "，",
            0.07,
            "。",
            0.035,
            "、",
            0.012,
            "“”",
            0.004,
            "：；（）《》",
            0.0015,
            "？！·—",
            0.001,
            "…‘’【】-/.～",
            0.0002,
            "%+=#&@*$￥",
            0.00005));

    private static final double NUMBER_SHARE = 0.02;
    private static final double LATIN_SHARE = 0.002;
    private static final int MADE_UP_WORDS = 20_000;
    private static final List<String> UNITS =
            List.of("", "", "", "年", "月", "日", "个", "%", "万", "多", "号", "米", "人", "元", "岁", ".5");

    private GeneralText() {}

    static Bigram count(Path dictionary, List<String> characters) throws IOException {
        BigramCounts counts = new BigramCounts(characters);
        double total = 0;
        for (String line : Files.readAllLines(dictionary)) {
            String[] fields = line.split(" ", -1);
            double count = Math.pow(Double.parseDouble(fields[1]), DAMPING);
            counts.addWord(fields[0], count);
            total += count;
        }
        for (Map.Entry<String, Double> marks : MARKS.entrySet()) {
            for (String mark : Labels.of(marks.getKey())) {
                counts.addWord(mark, total * marks.getValue());
            }
        }
        Random random = new Random(0);
        for (int i = 0; i < MADE_UP_WORDS; i++) {
            counts.addWord(number(random), total * NUMBER_SHARE / MADE_UP_WORDS);
            counts.addWord(latinWord(random), total * LATIN_SHARE / MADE_UP_WORDS);
        }
        return counts.toBigram();
    }

    private static String number(Random random) {
        if (random.nextInt(5) == 0) {
            return random.nextInt(1900, 2040) + "年";
        }
        return (int) Math.pow(10, 3.5 * random.nextDouble()) + UNITS.get(random.nextInt(UNITS.size()));
    }

    private static String latinWord(Random random) {
        StringBuilder letters = new StringBuilder();
        random.ints(random.nextInt(1, 7), 'a', 'z' + 1).forEach(letters::appendCodePoint);
        int capitals = List.of(0, 1, letters.length()).get(random.nextInt(3));
        return letters.substring(0, capitals).toUpperCase(Locale.ROOT) + letters.substring(capitals);
    }
}
