package org.bihua.studio.queue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bihua.projects.store.QueueEntry;

/**
 * The rows of the queue that have been fetched. An edit may move its sample in the project's order, but here every
 * row stays where it was, so that the list never jumps under the user.
 */
final class Pages {
    static final int SIZE = 100;

    private final Map<Integer, QueueEntry> rows = new HashMap<>();
    private final Map<Long, Integer> rowsById = new HashMap<>();
    private final Set<Integer> fetched = new HashSet<>();
    private final Set<Long> edited = new HashSet<>();

    Optional<QueueEntry> entry(int row) {
        return Optional.ofNullable(rows.get(row));
    }

    /** The row of a sample, or -1 if it has not been fetched. */
    int rowOf(long id) {
        return rowsById.getOrDefault(id, -1);
    }

    boolean has(int page) {
        return fetched.contains(page);
    }

    int firstMissing(int page) {
        return has(page) ? firstMissing(page + 1) : page;
    }

    /** The rows from this one on, as far as they have been fetched without a gap. */
    List<QueueEntry> runFrom(int row) {
        return IntStream.iterate(row, rows::containsKey, next -> next + 1)
                .mapToObj(rows::get)
                .toList();
    }

    /** How many rows before and after a page must be fetched with it, since each edit may have shifted it by one. */
    int slack(int page) {
        return has(page - 1) ? Math.min(edited.size(), page * SIZE) : 0;
    }

    void put(int page, int slack, List<QueueEntry> entries) {
        if (fetched.add(page)) {
            List<QueueEntry> fresh = entries.stream()
                    .filter(entry -> slack == 0 || rowOf(entry.id()) < 0)
                    .limit(SIZE)
                    .toList();
            for (int i = 0; i < fresh.size(); i++) {
                rows.put(page * SIZE + i, fresh.get(i));
                rowsById.put(fresh.get(i).id(), page * SIZE + i);
            }
        }
    }

    void update(QueueEntry entry) {
        edited.add(entry.id());
        rows.computeIfPresent(rowOf(entry.id()), (row, old) -> entry);
    }
}
