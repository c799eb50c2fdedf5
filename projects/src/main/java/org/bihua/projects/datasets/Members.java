package org.bihua.projects.datasets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.store.VersionRows;

/** Reads the samples of one scope, a page at a time, so that memory stays flat and no transaction is long. */
record Members(VersionRows rows, Splits splits, Scope scope) {
    private static final int PAGE = 1000;

    /** A scan may be a page of many megabytes, so it counts for many pieces of ink. */
    private static final int WEIGHT_OF_IMAGE = PAGE / 8;

    LongStream ids() {
        return LongStream.rangeClosed(1, scope.last());
    }

    /** Those of the samples that the scope holds, in the order given. */
    List<Member> find(long... ids) {
        Map<Long, Member> found = new HashMap<>();
        for (VersionRows.Row row : rows.rows(scope.version(), ids)) {
            Member member = splits.member(row);
            if (scope.holds(row) && (scope.isPresent() || member.confirmed() > 0)) {
                found.put(row.id(), member);
            }
        }
        return Arrays.stream(ids).mapToObj(found::get).filter(Objects::nonNull).toList();
    }

    void forEach(LongStream ids, Predicate<Member> wanted, BiConsumer<Member, Sample> action) {
        inPages(ids, page -> {
            List<Member> batch = new ArrayList<>();
            int weight = 0;
            for (Member member : find(page)) {
                if (wanted.test(member)) {
                    batch.add(member);
                    weight += member.medium() == Medium.IMAGE ? WEIGHT_OF_IMAGE : 1;
                }
                if (weight >= PAGE) {
                    unpack(batch, action);
                    weight = 0;
                }
            }
            unpack(batch, action);
        });
    }

    /** Goes through the samples whose confirmed work differs in another scope. It reads only those that can. */
    void forEachChange(Members other, Consumer<Change> action, DoubleConsumer progress) {
        Scope earlier = scope.version() <= other.scope.version() ? scope : other.scope;
        Scope later = scope.version() <= other.scope.version() ? other.scope : scope;
        long last = Math.max(earlier.last(), later.last());
        LongStream candidates = earlier.onlyGrowsInto(later)
                ? LongStream.concat(
                        Arrays.stream(rows.editedBetween(earlier.version(), later.version()))
                                .filter(id -> id <= earlier.last()),
                        LongStream.rangeClosed(earlier.last() + 1, last))
                : LongStream.rangeClosed(1, last);
        inPages(candidates, page -> {
            progress.accept((double) page[0] / last);
            Map<Long, Member> before = confirmed(page);
            Map<Long, Member> after = other.confirmed(page);
            Arrays.stream(page)
                    .mapToObj(id -> new Change(Optional.ofNullable(before.get(id)), Optional.ofNullable(after.get(id))))
                    .filter(Change::differs)
                    .forEach(action);
        });
    }

    static void inPages(LongStream ids, Consumer<long[]> action) {
        PrimitiveIterator.OfLong each = ids.iterator();
        long[] page = new long[PAGE];
        while (each.hasNext()) {
            int size = 0;
            while (size < PAGE && each.hasNext()) {
                page[size++] = each.nextLong();
            }
            action.accept(Arrays.copyOf(page, size));
        }
    }

    private Map<Long, Member> confirmed(long[] page) {
        return find(Arrays.stream(page).filter(id -> id <= scope.last()).toArray()).stream()
                .filter(member -> member.confirmed() > 0)
                .collect(Collectors.toMap(Member::id, member -> member));
    }

    private void unpack(List<Member> batch, BiConsumer<Member, Sample> action) {
        if (batch.isEmpty()) {
            return;
        }
        Map<Long, Handwriting> unpacked =
                rows.handwriting(batch.stream().mapToLong(Member::id).toArray());
        for (Member member : batch) {
            // The present may have lost it meanwhile, to an undo and a new import.
            Handwriting handwriting = unpacked.get(member.id());
            if (handwriting != null) {
                action.accept(member, new Sample(member.id(), member.origin(), handwriting, member.annotation()));
            }
        }
        batch.clear();
    }
}
