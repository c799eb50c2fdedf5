package org.bihua.projects.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.sample.Medium;
import org.jspecify.annotations.Nullable;

/**
 * The facts of every sample and glyph, in memory. Database indexes would not do: labels come in random order, so each
 * batch of an import would write all their pages again. It is read on first use, and each later use fetches only what
 * has changed. It must not be used within a transaction, whose changes may yet be rolled back.
 */
public final class SampleIndex {
    private static final String COLUMNS =
            "id, intake_id, source, source_index, writer, synthesised, medium, annotation";
    private static final int PAGE = 2000;
    private static final long NOT_READ = -1;

    private final Database database;
    private final Map<String, String> strings = new HashMap<>();

    /** In the order of their ids, and with those whose import is undone. */
    private final List<SampleFacts> all = new ArrayList<>();

    private long revision = NOT_READ;
    private Set<Long> intakes = Set.of();
    private List<SampleFacts> present = List.of();
    private boolean stale;
    private @Nullable QueueQuery lastQuery;
    private List<SampleFacts> lastFound = List.of();

    SampleIndex(Database database) {
        this.database = database;
    }

    /** The samples in the order of import: the same instance until any of them changes. */
    public synchronized List<SampleFacts> samples() {
        // In this order, a change that is committed meanwhile is at worst fetched twice.
        fetchChanged();
        fetchAdded();
        Set<Long> shown = database.read(db -> db.select("SELECT id FROM intake WHERE NOT hidden")
                .mapTo(long.class)
                .set());
        if (stale || !shown.equals(intakes)) {
            present = all.stream()
                    .filter(sample -> shown.contains(sample.intake()))
                    .toList();
            intakes = shown;
            stale = false;
            lastQuery = null;
        }
        return present;
    }

    /** The samples that match a query, in its order. The last answer is kept, since it is asked for page by page. */
    synchronized List<SampleFacts> samples(QueueQuery query) {
        List<SampleFacts> now = samples();
        if (!query.equals(lastQuery)) {
            List<SampleFacts> found =
                    now.stream().filter(new Filter(query)::admits).toList();
            lastFound = query.order() == QueueQuery.Order.IMPORTED ? found : doubtfulFirst(found);
            lastQuery = query;
        }
        return lastFound;
    }

    /** The glyphs that match a query's filters, in the order of import and of reading. */
    public Stream<GlyphFacts> glyphs(QueueQuery query) {
        return samples().stream().mapMulti(new Filter(query)::forEachGlyph);
    }

    /** Sorts numbers that hold the certainty above the place, which is far quicker than following references. */
    private static List<SampleFacts> doubtfulFirst(List<SampleFacts> samples) {
        return IntStream.range(0, samples.size())
                .mapToLong(
                        place -> (long) Float.floatToIntBits(samples.get(place).certainty()) << Integer.SIZE | place)
                .sorted()
                .mapToObj(key -> samples.get((int) key))
                .toList();
    }

    private void fetchChanged() {
        long latest = database.read(db -> db.select("SELECT MAX(number) FROM revision")
                .map((row, context) -> row.getLong(1))
                .one());
        for (; revision != NOT_READ && revision < latest; revision += PAGE) {
            for (SampleFacts changed : fetch(
                    "revision JOIN sample ON id = sample_id WHERE number > ? AND number <= ?",
                    revision,
                    revision + PAGE)) {
                int place = Collections.binarySearch(all, changed, Comparator.comparingLong(SampleFacts::id));
                if (place >= 0) {
                    all.set(place, changed);
                    stale = true;
                }
            }
        }
        revision = latest;
    }

    private void fetchAdded() {
        while (all.addAll(fetch("sample WHERE id > ? ORDER BY id FETCH FIRST ? ROWS ONLY", lastId(), PAGE))) {
            stale = true;
        }
    }

    private long lastId() {
        return all.isEmpty() ? 0 : all.get(all.size() - 1).id();
    }

    private List<SampleFacts> fetch(String from, Object... arguments) {
        return database.read(db -> db.select("SELECT " + COLUMNS + " FROM " + from, arguments)
                .map((row, context) -> SampleFacts.of(
                        row.getLong("id"),
                        row.getLong("intake_id"),
                        SampleTable.originOf(row),
                        Medium.valueOf(row.getString("medium")),
                        AnnotationCodec.decode(row.getBytes("annotation")),
                        text -> strings.computeIfAbsent(text, first -> first)))
                .list());
    }
}
