package org.bihua.engine.structure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * The head and tail table: the sub-structures in rank order, and which of them each character holds. The one of lowest
 * rank guides the character's matching. Immutable; a refused change throws {@link InvalidStructureException}.
 */
public final class StructureTable {
    private static final Lazy<StructureTable> SHIPPED = new Lazy<>(TableText::shipped);

    /** In rank order, with the ranks 1, 2, 3 and so on. */
    private final Map<String, SubStructure> rows = new LinkedHashMap<>();

    /** Each list is in rank order, and none is empty. */
    private final Map<String, List<String>> assignments = new TreeMap<>();

    StructureTable(List<SubStructure> inRankOrder, Map<String, List<String>> held) {
        inRankOrder.forEach(row -> rows.put(row.name(), row.withRank(rows.size() + 1)));
        held.forEach((label, names) -> {
            List<String> known = names.stream()
                    .flatMap(name -> row(name).stream())
                    .sorted(Comparator.comparingInt(SubStructure::rank))
                    .map(SubStructure::name)
                    .toList();
            if (!known.isEmpty()) {
                assignments.put(label, known);
            }
        });
    }

    /** The paper's 45 sub-structures, assigned over all of GB 2312. */
    public static StructureTable shipped() {
        return SHIPPED.get();
    }

    /** A table of these rows, with any gaps in their ranks closed, and the names that each character holds. */
    public static StructureTable of(Collection<SubStructure> rows, Map<String, List<String>> assignments) {
        TableCheck.require(rows, assignments);
        return new StructureTable(
                rows.stream()
                        .sorted(Comparator.comparingInt(SubStructure::rank))
                        .toList(),
                assignments);
    }

    /** The rows in rank order. */
    public List<SubStructure> rows() {
        return List.copyOf(rows.values());
    }

    public Optional<SubStructure> row(String name) {
        return Optional.ofNullable(rows.get(name));
    }

    /** Every character that holds a sub-structure, with the names in rank order. */
    public Map<String, List<String>> assignments() {
        return Collections.unmodifiableMap(assignments);
    }

    /** The names of the sub-structures that a character holds, in rank order. */
    public List<String> assignmentOf(String label) {
        return assignments.getOrDefault(label, List.of());
    }

    /** The sub-structure of lowest rank that a character holds. */
    public Optional<SubStructure> guideOf(String label) {
        List<String> names = assignmentOf(label);
        return names.isEmpty() ? Optional.empty() : row(names.get(0));
    }

    /** The characters that a sub-structure guides. */
    public List<String> charactersOf(String name) {
        return assignments.keySet().stream()
                .filter(label -> assignmentOf(label).get(0).equals(name))
                .toList();
    }

    /** The characters that get another guide, or another template of it, than in an earlier table. */
    public List<String> charactersChangedFrom(StructureTable earlier) {
        return Stream.concat(assignments.keySet().stream(), earlier.assignments.keySet().stream())
                .distinct()
                .filter(label -> !templateRuleOf(label).equals(earlier.templateRuleOf(label)))
                .sorted()
                .toList();
    }

    private Optional<SubStructure> templateRuleOf(String label) {
        return guideOf(label).map(row -> row.withRank(1).withRemark(""));
    }

    /** Adds a row, or replaces the one of its name. It goes in at its rank, or last, and the others make room. */
    public StructureTable with(SubStructure row) {
        Map<String, List<String>> holders = new TreeMap<>();
        assignments.forEach((label, names) -> {
            if (names.contains(row.name())) {
                holders.put(label, List.of(row.name()));
            }
        });
        TableCheck.require(List.of(row), holders);
        List<SubStructure> changed = new ArrayList<>(rowsOtherThan(row.name()));
        changed.add(Math.min(row.rank() - 1, changed.size()), row);
        return new StructureTable(changed, assignments);
    }

    /** Removes a row, if it is there, and its assignments with it. */
    public StructureTable without(String name) {
        return new StructureTable(rowsOtherThan(name), assignments);
    }

    /** Sets the sub-structures that a character holds: none, if the list is empty. */
    public StructureTable withAssignment(String label, List<String> names) {
        return withAssignments(Map.of(label, names));
    }

    /** Sets the assignments of several characters at once, and keeps the others. */
    public StructureTable withAssignments(Map<String, List<String>> changes) {
        TableCheck.require(rows.values(), changes);
        Map<String, List<String>> changed = new HashMap<>(assignments);
        changed.putAll(changes);
        return new StructureTable(rows(), changed);
    }

    private List<SubStructure> rowsOtherThan(String name) {
        return rows.values().stream().filter(row -> !row.name().equals(name)).toList();
    }

    static StructureTable read(BinaryInput in) throws IOException {
        List<SubStructure> rows = in.readList(SubStructure::read);
        Map<String, List<String>> assignments = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            assignments.put(in.readUTF(), in.readList(input -> input.readUTF()));
        }
        return new StructureTable(rows, assignments);
    }

    void write(BinaryOutput out) throws IOException {
        out.writeList(rows.values(), SubStructure::write);
        out.writeInt(assignments.size());
        for (Map.Entry<String, List<String>> entry : assignments.entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeList(entry.getValue(), (name, output) -> output.writeUTF(name));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StructureTable table
                && rows.equals(table.rows)
                && assignments.equals(table.assignments);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rows, assignments);
    }
}
