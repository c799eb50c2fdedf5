package org.bihua.studio.labels;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.engine.language.Bigram;
import org.bihua.engine.language.Language;
import org.bihua.engine.reference.Decompositions;
import org.bihua.engine.reference.Gb2312;
import org.bihua.engine.support.Lazy;

/** Finds characters by what can be typed on any keyboard. */
final class Lexicon {
    private static final Supplier<Lexicon> SHARED = new Lazy<>(Lexicon::new);

    /** A syllable, or any other single character. */
    private static final Pattern TERM = Pattern.compile("\\p{IsLatin}[\\p{IsLatin}:]*[1-5]?|[^\\s+]");

    /** The shapes that a hanzi takes as a radical. */
    private static final Map<String, String> RADICAL_FORMS = Stream.of(
                    "水氵", "手扌", "心忄", "人亻", "草艹", "金钅", "言讠", "丝纟", "食饣", "犬犭", "刀刂", "火灬", "衣衤", "示礻", "玉王", "耳阝",
                    "走辶")
            .collect(Collectors.toMap(pair -> pair.substring(0, 1), pair -> pair.substring(1)));

    private final Pinyin pinyin = new Pinyin();
    private final Decompositions decompositions = Decompositions.shipped();

    /** GB 2312, the commonest first. */
    private final Map<String, Integer> ranks = new HashMap<>();

    private Lexicon() {
        Bigram general = Bigram.of(Language.GENERAL);
        Stream.concat(Gb2312.common().stream(), Gb2312.rare().stream())
                .sorted(Comparator.comparingDouble(hanzi -> -general.logProbability(general.tokenOf(hanzi))))
                .forEachOrdered(hanzi -> ranks.put(hanzi, ranks.size()));
    }

    /** Takes a second at first. */
    static Lexicon shared() {
        return SHARED.get();
    }

    /**
     * What a query may mean, the likeliest first: a code point, one syllable of pinyin, or components, each of them
     * given as itself or by its pinyin.
     */
    List<String> find(String query) {
        List<String> terms =
                TERM.matcher(query).results().map(MatchResult::group).toList();
        Stream<String> named = terms.size() == 1 ? namedBy(terms.get(0)) : Stream.empty();
        boolean bySound = terms.size() == 1 && !isCharacter(terms.get(0));
        return Stream.of(
                        CodePoints.parse(query.strip()).stream(),
                        named,
                        bySound || terms.isEmpty() ? Stream.<String>empty() : madeOf(terms))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    private Stream<String> namedBy(String term) {
        if (isCharacter(term)) {
            return Stream.of(term);
        }
        return Stream.concat(
                sorted(
                        pinyin.read(term),
                        hanzi -> (Pinyin.isUsualReading(hanzi, term) ? 0 : 1) + (ranks.containsKey(hanzi) ? 0 : 1)),
                sorted(pinyin.beginning(term), hanzi -> 0));
    }

    private Stream<String> madeOf(List<String> terms) {
        List<Set<String>> components =
                terms.stream().map(this::componentsCalled).toList();
        Set<String> holders = decompositions.holding(components.get(0));
        components.stream().skip(1).forEach(anyOf -> holders.retainAll(decompositions.holding(anyOf)));
        return sorted(holders, hanzi -> misfit(hanzi, components));
    }

    private Set<String> componentsCalled(String term) {
        Set<String> called = new HashSet<>(isCharacter(term) ? List.of(term) : pinyin.read(term));
        List.copyOf(called).forEach(hanzi -> called.add(RADICAL_FORMS.getOrDefault(hanzi, hanzi)));
        return called;
    }

    /** How many of the components are not at the character's top level, and how many others are. */
    private int misfit(String hanzi, List<Set<String>> components) {
        List<String> others = new ArrayList<>(decompositions.of(hanzi));
        int missing = 0;
        for (Set<String> anyOf : components) {
            if (!others.stream()
                    .filter(anyOf::contains)
                    .findFirst()
                    .map(others::remove)
                    .orElse(false)) {
                missing++;
            }
        }
        return missing + Math.min(1, others.size());
    }

    /** A perfect fit leads whatever it is; after that, GB 2312 comes before the rare characters. */
    private Stream<String> sorted(Collection<String> characters, ToIntFunction<String> misfit) {
        return characters.stream()
                .map(hanzi -> new Hit(hanzi, misfit.applyAsInt(hanzi), ranks.getOrDefault(hanzi, Integer.MAX_VALUE)))
                .sorted(Comparator.comparing(Hit::isLongShot)
                        .thenComparingInt(Hit::misfit)
                        .thenComparingInt(Hit::rank)
                        .thenComparingInt(hit -> hit.hanzi().codePointAt(0)))
                .map(Hit::hanzi);
    }

    private static boolean isCharacter(String term) {
        return Character.UnicodeScript.of(term.codePointAt(0)) != Character.UnicodeScript.LATIN;
    }

    private record Hit(String hanzi, int misfit, int rank) {
        boolean isLongShot() {
            return misfit > 0 && rank == Integer.MAX_VALUE;
        }
    }
}
