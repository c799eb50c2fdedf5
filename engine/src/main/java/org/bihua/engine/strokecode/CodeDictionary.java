package org.bihua.engine.strokecode;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The spellings of each character, the main one first. Immutable. */
public final class CodeDictionary {
    private static final int MAX_LABEL = 100;

    private final Map<String, List<Spelling>> rows;

    private CodeDictionary(Map<String, List<Spelling>> rows) {
        this.rows = rows;
    }

    /** A dictionary of these rows, in their order. */
    public static CodeDictionary of(Map<String, List<Spelling>> rows) {
        return new CodeDictionary(Map.of()).with(rows);
    }

    public List<String> characters() {
        return List.copyOf(rows.keySet());
    }

    /** A character's spellings, the main one first; none if it is not in the dictionary. */
    public List<Spelling> spellingsOf(String character) {
        return rows.getOrDefault(character, List.of());
    }

    /** Replaces or adds these rows. A row without spellings removes its character, and repeats count once. */
    public CodeDictionary with(Map<String, List<Spelling>> changed) {
        Map<String, List<Spelling>> next = new LinkedHashMap<>(rows);
        changed.forEach((character, spellings) -> {
            checkCharacter(character);
            if (spellings.isEmpty()) {
                next.remove(character);
            } else {
                next.put(character, List.copyOf(new LinkedHashSet<>(spellings)));
            }
        });
        return new CodeDictionary(next);
    }

    /** The rows that {@link #with} needs to turn another dictionary into this one. */
    public Map<String, List<Spelling>> differencesFrom(CodeDictionary base) {
        Map<String, List<Spelling>> changed = new LinkedHashMap<>();
        Stream.concat(rows.keySet().stream(), base.rows.keySet().stream())
                .filter(character -> !spellingsOf(character).equals(base.spellingsOf(character)))
                .forEach(character -> changed.put(character, spellingsOf(character)));
        return Collections.unmodifiableMap(changed);
    }

    static void checkCharacter(String character) {
        if (character.isBlank() || character.length() > MAX_LABEL) {
            throw new IllegalArgumentException("a character cannot be blank, or longer than " + MAX_LABEL);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CodeDictionary dictionary && rows.equals(dictionary.rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }
}
