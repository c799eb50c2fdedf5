package org.bihua.projects.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.bihua.engine.sample.Medium;

/**
 * Which samples with confirmed glyphs have each character in their text. It keeps a bounded, even draw for each, and is
 * made again by one pass over the texts once the samples have changed.
 */
public final class LabelIndex {
    private static final int MOST_A_CHARACTER = 150;

    /** An odd multiplier spreads the draw over the whole project, and so over its writers. */
    private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

    private static final Comparator<Holder> REAL_FIRST =
            Comparator.comparing(Holder::synthesised).thenComparingLong(holder -> holder.id() * SCRAMBLE);

    private final Database database;
    private List<Long> state = List.of();
    private Map<Key, List<Holder>> index = Map.of();

    public LabelIndex(Database database) {
        this.database = database;
    }

    /** For a label, the samples that may have a confirmed glyph of it, with real writing before synthesised. */
    public synchronized Function<String, List<Long>> holders(Set<Medium> media) {
        List<Long> now = state();
        if (!now.equals(state)) {
            index = scan();
            state = now;
        }
        Map<Key, List<Holder>> known = index;
        return label -> media.stream()
                .flatMap(medium -> label.codePoints().limit(1).mapToObj(first -> new Key(medium, first)))
                .flatMap(key -> known.getOrDefault(key, List.of()).stream())
                .sorted(REAL_FIRST)
                .map(Holder::id)
                .toList();
    }

    /** The last step on samples, and the total that a running import raises within one step. */
    private List<Long> state() {
        return database.read(db -> db.select(
                        """
                        SELECT (SELECT id FROM step WHERE NOT undone AND action <> ? ORDER BY id DESC LIMIT 1),
                            (SELECT SUM(confirmed_glyphs) FROM intake WHERE NOT hidden)
                        """,
                        Action.EDIT_TABLE.name())
                .map((row, context) -> List.of(row.getLong(1), row.getLong(2)))
                .one());
    }

    private Map<Key, List<Holder>> scan() {
        Map<Key, List<Holder>> found = new HashMap<>();
        database.read(db -> db.select("SELECT id, synthesised, medium, text FROM sample WHERE confirmed_glyphs > 0 AND "
                        + SampleTable.PRESENT)
                .reduceResultSet(found, (all, row, context) -> {
                    Holder holder = new Holder(row.getLong(1), row.getBoolean(2));
                    Medium medium = Medium.valueOf(row.getString(3));
                    row.getString(4).codePoints().distinct().forEach(character -> all.computeIfAbsent(
                                    new Key(medium, character), key -> new ArrayList<>())
                            .add(holder));
                    return all;
                }));
        found.replaceAll((key, holders) ->
                holders.stream().sorted(REAL_FIRST).limit(MOST_A_CHARACTER).toList());
        return found;
    }

    private record Key(Medium medium, int character) {}

    private record Holder(long id, boolean synthesised) {}
}
