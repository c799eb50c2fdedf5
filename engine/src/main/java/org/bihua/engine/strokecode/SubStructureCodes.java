package org.bihua.engine.strokecode;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of coded sub-structures, in the order of their ids. Of two rows that fit a part, the first counts. */
public final class SubStructureCodes {
    private static final SubStructureCodes SHIPPED = of(PublishedSubStructures.rows());

    private final List<CodedSubStructure> rows;
    private final Map<Shape, Integer> ids = new HashMap<>();
    private final Set<Clash> clashes = new LinkedHashSet<>();

    private SubStructureCodes(List<CodedSubStructure> rows) {
        this.rows = rows;
        for (CodedSubStructure row : rows) {
            for (String code : row.codes()) {
                row.positions().forEach(position -> index(row, code, position));
            }
        }
    }

    private void index(CodedSubStructure row, String code, Position position) {
        Integer earlier = ids.putIfAbsent(
                new Shape(position, row.crossings(), Integer.parseInt(code, Symbols.RADIX)),
                Integer.parseInt(row.id(), Symbols.RADIX));
        if (earlier != null) {
            clashes.add(new Clash(code, Symbols.text(earlier, Symbols.GROUP), row.id()));
        }
    }

    /** The paper's 37 rows. */
    public static SubStructureCodes shipped() {
        return SHIPPED;
    }

    /** A table of these rows; refuses two with one id. */
    public static SubStructureCodes of(Collection<CodedSubStructure> rows) {
        Map<String, CodedSubStructure> byId = new TreeMap<>();
        for (CodedSubStructure row : rows) {
            if (byId.put(row.id(), row) != null) {
                throw new IllegalArgumentException("two sub-structures have the id " + row.id());
            }
        }
        return new SubStructureCodes(List.copyOf(byId.values()));
    }

    public List<CodedSubStructure> rows() {
        return rows;
    }

    public Optional<CodedSubStructure> row(String id) {
        return rows.stream().filter(row -> row.id().equals(id)).findFirst();
    }

    /** Adds a row, or replaces the one with its id. */
    public SubStructureCodes with(CodedSubStructure row) {
        return of(Stream.concat(without(row.id()).rows.stream(), Stream.of(row)).toList());
    }

    public SubStructureCodes without(String id) {
        return of(rows.stream().filter(row -> !row.id().equals(id)).toList());
    }

    /** The codes that two rows claim at one position with equal crossings. They are allowed: the paper has some. */
    public List<Clash> clashes() {
        return List.copyOf(clashes);
    }

    /**
     * Reads a code whose ids are all in this table.
     *
     * @throws InvalidCodeException with the position and the reason
     */
    public StrokeCode parse(String text) {
        StrokeCode code = StrokeCode.parse(text);
        for (int part = 0; part < code.form().parts(); part++) {
            if (code.subStructureOf(part).filter(id -> row(id).isEmpty()).isPresent()) {
                throw new InvalidCodeException(
                        CodeSyntax.HEAD + code.form().groupOf(part) * Symbols.GROUP,
                        InvalidCodeException.Reason.UNKNOWN_SUB_STRUCTURE);
            }
        }
        return code;
    }

    /** What a code has for a part: the id of its sub-structure, or else its own symbols. */
    int written(Position position, int crossings, int symbols) {
        Integer id = crossings == Spelling.FIXED ? null : ids.get(new Shape(position, crossings, symbols));
        return id == null ? symbols : id;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SubStructureCodes table && rows.equals(table.rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }

    /** A code that is read as the row {@code winner} at some position where the row {@code loser} has it too. */
    public record Clash(String code, String winner, String loser) {}

    private record Shape(Position position, int crossings, int symbols) {}
}
