package org.bihua.projects.datasets;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;

/** Sums up the changes from one data set to another. */
final class Comparer {
    private final Dataset from;
    private final Dataset to;
    private final Map<SampleChange.Kind, Long> samples = new EnumMap<>(SampleChange.Kind.class);
    private final List<SampleChange> listed = new ArrayList<>();

    /** The samples that one side lacks, by content: an import that was undone may have been made again. */
    private final Map<UUID, Long> unmatched = new LinkedHashMap<>();

    private long glyphsAdded;
    private long glyphsRemoved;
    private long relabelled;

    private Comparer(Dataset from, Dataset to) {
        this.from = from;
        this.to = to;
    }

    static Difference compare(Dataset from, Dataset to) {
        return new Comparer(from, to).compare();
    }

    private Difference compare() {
        Scope first = from.members().scope();
        Scope second = to.members().scope();
        if (first.onlyGrowsInto(second) || second.onlyGrowsInto(first)) {
            from.forEachChange(to, this::count);
        } else {
            from.forEachChange(to, this::match);
            Members.inPages(unmatched.values().stream().mapToLong(Long::longValue), this::countUnmatched);
        }
        return new Difference(
                samples.getOrDefault(SampleChange.Kind.ADDED, 0L),
                samples.getOrDefault(SampleChange.Kind.REMOVED, 0L),
                samples.getOrDefault(SampleChange.Kind.CHANGED, 0L),
                glyphsAdded,
                glyphsRemoved,
                relabelled,
                listed,
                from.frozenTables().rowsThatDifferFrom(to.frozenTables()),
                Stream.concat(lacking(from, to), lacking(to, from))
                        .distinct()
                        .sorted()
                        .toList());
    }

    private void match(Change change) {
        if (change.before().isPresent() && change.after().isPresent()) {
            count(change);
            return;
        }
        Long twin = unmatched.remove(change.member().key());
        if (twin == null) {
            unmatched.put(change.member().key(), change.member().id());
        } else {
            count(new Change(
                    change.before().or(() -> confirmed(from, twin).findAny()),
                    change.after().or(() -> confirmed(to, twin).findAny())));
        }
    }

    private void countUnmatched(long[] ids) {
        confirmed(from, ids).forEach(member -> count(new Change(Optional.of(member), Optional.empty())));
        confirmed(to, ids).forEach(member -> count(new Change(Optional.empty(), Optional.of(member))));
    }

    private void count(Change change) {
        if (!change.differs()) {
            return;
        }
        Map<Region, String> before = labelsOf(change.before());
        Map<Region, String> after = labelsOf(change.after());
        glyphsRemoved +=
                before.keySet().stream().filter(ink -> !after.containsKey(ink)).count();
        after.forEach((ink, label) -> {
            glyphsAdded += before.containsKey(ink) ? 0 : 1;
            relabelled += label.equals(before.getOrDefault(ink, label)) ? 0 : 1;
        });
        SampleChange.Kind kind = kindOf(change);
        samples.merge(kind, 1L, Long::sum);
        if (listed.size() < Difference.MOST_LISTED) {
            listed.add(new SampleChange(
                    change.member().id(),
                    change.member().origin(),
                    kind,
                    String.join("", before.values()),
                    String.join("", after.values())));
        }
    }

    private static SampleChange.Kind kindOf(Change change) {
        if (change.before().isEmpty()) {
            return SampleChange.Kind.ADDED;
        }
        return change.after().isEmpty() ? SampleChange.Kind.REMOVED : SampleChange.Kind.CHANGED;
    }

    private static Map<Region, String> labelsOf(Optional<Member> member) {
        Map<Region, String> labels = new LinkedHashMap<>();
        member.stream()
                .flatMap(each -> each.annotation().glyphs().stream())
                .filter(AnnotatedGlyph::confirmed)
                .forEach(glyph -> labels.put(glyph.region(), glyph.label()));
        return labels;
    }

    private static Stream<Member> confirmed(Dataset dataset, long... ids) {
        return dataset.members().find(ids).stream().filter(member -> member.confirmed() > 0);
    }

    private static Stream<String> lacking(Dataset having, Dataset other) {
        List<LanguageText> others = other.texts();
        return having.texts().stream().filter(text -> !others.contains(text)).map(LanguageText::name);
    }
}
