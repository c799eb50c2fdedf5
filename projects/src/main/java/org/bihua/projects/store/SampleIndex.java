package org.bihua.projects.store;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.projects.store.IndexBlock.Field;
import org.bihua.projects.store.IndexTable.Mark;
import org.jdbi.v3.core.statement.Query;

/**
 * The facts of every sample and glyph, packed in memory. Database indexes would not do: labels come in random order, so
 * each batch of an import would write all their pages again. It is loaded on first use, and each use fetches only what
 * has changed. It must not be used within a transaction, whose changes may yet be rolled back.
 */
public final class SampleIndex {
    /** With fewer changes than this, to fetch them again at the next opening is not felt. */
    private static final int WORTH_STORING = 50;

    /** An edit may have to wait while so many are stored. */
    private static final int BLOCKS_A_WRITE = 32;

    private static final Logger LOG = Logger.getLogger(SampleIndex.class.getName());

    private final Database database;

    /** With the samples whose import is undone. */
    private final SortedMap<Long, IndexBlock> blocks = new TreeMap<>();

    private final NavigableSet<Long> unstored = new TreeSet<>();
    private Mark known = Mark.START;
    private long connection = -1;
    private BitSet shownIntakes = new BitSet();
    private Selection lastFound = new Selection(QueueQuery.ALL, shownIntakes);

    SampleIndex(Database database) {
        this.database = database;
        database.beforeClosing(this::store);
    }

    /** The glyphs that match a query's filters, in the order of import and of reading. */
    public Stream<GlyphFacts> glyphs(QueueQuery query) {
        return glyphsWhere(query, block -> place -> true);
    }

    /** Those of them that have one of these labels or any named part, which spares unpacking the rest. */
    public Stream<GlyphFacts> glyphsLabelledOrWithParts(QueueQuery query, Set<String> labels) {
        return glyphsWhere(
                query,
                block -> place -> block.is(Field.PARTS, place) || labels.contains(block.text(Field.LABEL, place)));
    }

    /** Catches up and stores the index, if much has changed. Long work ends with this, so that no filter must wait. */
    public synchronized void store() {
        try {
            if (database.read(db -> IndexTable.stored(db).distanceTo(IndexTable.present(db))) >= WORTH_STORING
                    || unstored.size() >= WORTH_STORING) {
                catchUp();
                storeBlocks();
            }
        } catch (ProjectException e) {
            // The work itself is stored, and must not seem to have failed. Whatever needs the index meets the cause.
            LOG.log(Level.FINE, "The index was not stored", e);
        }
    }

    /** The samples that match a query, in its order. The last answer is kept, since it is asked for page by page. */
    synchronized Selection samples(QueueQuery query) {
        catchUp();
        if (!lastFound.answers(query, shownIntakes)) {
            lastFound = new Selection(query, shownIntakes);
        }
        lastFound = lastFound.in(blocks.values().toArray(IndexBlock[]::new));
        return lastFound;
    }

    private synchronized Stream<GlyphFacts> glyphsWhere(QueueQuery query, Function<IndexBlock, IntPredicate> wanted) {
        catchUp();
        BitSet shown = shownIntakes;
        return List.copyOf(blocks.values()).stream().mapMulti((block, found) -> new Filter(query, block, shown::get)
                .forEachGlyph(wanted.apply(block), found));
    }

    /** The mark comes last. A block that is ahead of it does no harm, since a change can be fetched twice. */
    private void storeBlocks() {
        while (!unstored.isEmpty()) {
            List<Long> some = unstored.stream().limit(BLOCKS_A_WRITE).toList();
            database.cache(db -> some.forEach(number -> IndexTable.store(db, number, blockOf(number))));
            some.forEach(unstored::remove);
        }
        database.cache(db -> IndexTable.store(db, known));
    }

    private void catchUp() {
        // In this order, a change that is committed meanwhile is at worst fetched twice.
        Mark present = database.read(IndexTable::present);
        if (connection != database.connection()) {
            load();
        }
        fetchChanged(present);
        fetchAdded(present);
        known = new Mark(Math.max(known.sample(), present.sample()), present.revision());
        BitSet shown = new BitSet();
        database.read(db -> db.select("SELECT id FROM intake WHERE NOT hidden")
                .mapTo(int.class)
                .forEachWithCount(shown::set));
        shownIntakes = shown;
    }

    /** Also after a failed write, since a change may have been seen that never reached the disk. */
    private void load() {
        long now = database.connection();
        blocks.clear();
        unstored.clear();
        known = database.read(db -> IndexTable.load(db, blocks) ? IndexTable.stored(db) : Mark.START);
        connection = now;
    }

    private void fetchChanged(Mark present) {
        if (known.revision() == present.revision()) {
            return;
        }
        Map<Long, List<Long>> changed =
                database.read(db -> db.select("SELECT sample_id FROM revision WHERE number > ?", known.revision())
                        .mapTo(long.class)
                        .filter(id -> id <= known.sample())
                        .collect(Collectors.groupingBy(IndexBlock::numberOf)));
        changed.forEach(
                (number, ids) -> fetch(number, "id = ANY(?)", query -> query.bind(0, ids.toArray(Long[]::new))));
    }

    private void fetchAdded(Mark present) {
        for (long from = known.sample() + 1; from <= present.sample(); ) {
            long first = from;
            long end = (IndexBlock.numberOf(first) + 1) << IndexBlock.BITS;
            fetch(IndexBlock.numberOf(first), "id >= ? AND id < ?", query -> query.bind(0, first)
                    .bind(1, end));
            from = end;
        }
    }

    private void fetch(long number, String which, UnaryOperator<Query> binding) {
        List<SampleFacts> samples = database.read(
                db -> binding.apply(db.createQuery("SELECT " + SampleFacts.COLUMNS + " FROM sample WHERE " + which))
                        .map((row, context) -> SampleFacts.of(row))
                        .list());
        blocks.put(number, blockOf(number).with(samples));
        unstored.add(number);
    }

    private IndexBlock blockOf(long number) {
        return blocks.getOrDefault(number, IndexBlock.EMPTY);
    }
}
