package org.bihua.engine.strokecode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.engine.support.BinaryFiles;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;
import org.bihua.engine.support.Lazy;

/** Everything that a linguist edits about stroke codes. Immutable; a change is cheap and returns new tables. */
public record CodeTables(SubStructureCodes subStructures, CodeDictionary dictionary, List<Contrast> contrasts) {
    /** The name of the shipped file. */
    @Internal
    public static String shippedFile() {
        return "stroke-codes.bin";
    }

    /** Learning stops adding to a character at this many spellings, which bounds the time that reading takes. */
    private static final int MAX_LEARNED = 200;

    private static final Lazy<CodeTables> SHIPPED =
            new Lazy<>(() -> BinaryFiles.readShipped(shippedFile(), CodeTables::read));

    /** Refuses a contrast relation that is there twice. */
    public CodeTables {
        contrasts = List.copyOf(contrasts);
        Set<Contrast> seen = new HashSet<>();
        for (Contrast contrast : contrasts) {
            if (!seen.add(contrast)) {
                throw new IllegalArgumentException(contrast.character() + " has the same relation of elements "
                        + contrast.first() + " and " + contrast.second() + " twice");
            }
        }
    }

    /** The paper's sub-structures, a dictionary of all of GB 2312, and relations for its duplicate codes. */
    public static CodeTables shipped() {
        return SHIPPED.get();
    }

    /** A character's codes, the main one first; none if it is not in the dictionary. */
    public List<StrokeCode> codesOf(String character) {
        return dictionary.spellingsOf(character).stream()
                .map(spelling -> spelling.code(subStructures))
                .distinct()
                .toList();
    }

    public Optional<StrokeCode> mainCodeOf(String character) {
        return dictionary.spellingsOf(character).stream().findFirst().map(spelling -> spelling.code(subStructures));
    }

    /** The code of a character that has the highest Ds with a glyph's code. */
    public Optional<StrokeCode> nearestCodeOf(String character, StrokeCode code) {
        return codesOf(character).stream().max(Comparator.comparingDouble(code::ds));
    }

    /** The characters whose main code holds a sub-structure. */
    public List<String> charactersWith(String id) {
        return dictionary.characters().stream()
                .filter(character ->
                        mainCodeOf(character).orElseThrow().groups().contains(id))
                .toList();
    }

    /** The main codes that several characters share, with those characters, in the dictionary's order. */
    public Map<StrokeCode, List<String>> duplicates() {
        Map<StrokeCode, List<String>> byCode = dictionary.characters().stream()
                .collect(Collectors.groupingBy(
                        character -> mainCodeOf(character).orElseThrow(),
                        LinkedHashMap::new,
                        Collectors.toUnmodifiableList()));
        byCode.values().removeIf(characters -> characters.size() == 1);
        return Collections.unmodifiableMap(byCode);
    }

    /** The characters whose codes are not the same in other tables. */
    public List<String> charactersChangedFrom(CodeTables before) {
        if (subStructures.equals(before.subStructures)) {
            return dictionary.differencesFrom(before.dictionary).keySet().stream()
                    .filter(character -> !codesOf(character).equals(before.codesOf(character)))
                    .toList();
        }
        return Stream.concat(dictionary.characters().stream(), before.dictionary.characters().stream())
                .distinct()
                .filter(character -> !codesOf(character).equals(before.codesOf(character)))
                .toList();
    }

    public CodeTables withSubStructures(SubStructureCodes changed) {
        return new CodeTables(changed, dictionary, contrasts);
    }

    public CodeTables withDictionary(CodeDictionary changed) {
        return new CodeTables(subStructures, changed, contrasts);
    }

    public CodeTables withContrasts(List<Contrast> changed) {
        return new CodeTables(subStructures, dictionary, changed);
    }

    /**
     * Sets the codes of some characters, the main one first; no codes remove a character. A code that a character
     * already has keeps its spellings, and so goes on following the sub-structures. A new one stands as it is given.
     *
     * @throws InvalidCodeException if a new code has an id that no sub-structure has
     */
    public CodeTables withCodes(Map<String, List<StrokeCode>> codes) {
        Map<String, List<Spelling>> rows = new LinkedHashMap<>();
        codes.forEach((character, wanted) -> {
            if (!wanted.equals(codesOf(character))) {
                rows.put(character, spellingsFor(character, wanted));
            }
        });
        return withDictionary(dictionary.with(rows));
    }

    private List<Spelling> spellingsFor(String character, List<StrokeCode> codes) {
        Map<StrokeCode, List<Spelling>> known = dictionary.spellingsOf(character).stream()
                .collect(Collectors.groupingBy(spelling -> spelling.code(subStructures)));
        List<Spelling> spellings = new ArrayList<>();
        for (StrokeCode code : codes) {
            List<Spelling> kept = known.get(code);
            spellings.addAll(kept != null ? kept : List.of(Spelling.of(subStructures.parse(code.toString()))));
        }
        return spellings;
    }

    /**
     * Adds confirmed spellings to their characters as further entries, until a character has 200: give the most
     * valuable first. A new character's first spelling becomes its main one.
     */
    public CodeTables withConfirmed(Map<String, List<Spelling>> confirmed) {
        Map<String, List<Spelling>> rows = new LinkedHashMap<>();
        confirmed.forEach((character, spellings) -> {
            List<Spelling> known = dictionary.spellingsOf(character);
            rows.put(
                    character,
                    Stream.concat(known.stream(), spellings.stream())
                            .distinct()
                            .limit(Math.max(known.size(), MAX_LEARNED))
                            .toList());
        });
        return withDictionary(dictionary.with(rows));
    }

    @Internal
    public static CodeTables read(BinaryInput in) throws IOException {
        return new CodeTables(
                SubStructureCodes.of(in.readList(CodedSubStructure::read)),
                DictionaryFormat.read(in),
                in.readList(Contrast::read));
    }

    @Internal
    public void write(BinaryOutput out) throws IOException {
        out.writeList(subStructures.rows(), CodedSubStructure::write);
        DictionaryFormat.write(dictionary, out);
        out.writeList(contrasts, Contrast::write);
    }
}
