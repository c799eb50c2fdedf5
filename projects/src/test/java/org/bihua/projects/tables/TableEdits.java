package org.bihua.projects.tables;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.bihua.engine.strokecode.CodedSubStructure;
import org.bihua.engine.strokecode.Contrast;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.engine.structure.SubStructure;

/** An edit of each table that does not depend on what ships. */
public final class TableEdits {
    static final StrokeCode CODE = StrokeCode.parse("099 133 9999 0000 9998 0000");
    static final StrokeCode OTHER_CODE = StrokeCode.parse("098 133 9997 0000 9996 0000");
    static final Contrast CONTRAST = new Contrast("永", 1, Contrast.Relation.HIGHER, 2);

    private TableEdits() {}

    public static TableEdit of(Table table) {
        return switch (table) {
            case HEADS_AND_TAILS -> row("口", row -> row.withRank(40).withRemark("稀少, \"rare\"; see\nbelow"));
            case ASSIGNMENTS -> tables -> tables.with(tables.structure().withAssignment("永", List.of("口")));
            case CODED_SUB_STRUCTURES ->
                coded(new CodedSubStructure(
                        "a900",
                        "新 旁",
                        Set.of(org.bihua.engine.strokecode.Position.LEFT),
                        1,
                        "9900",
                        List.of("9800", "9700")));
            case DICTIONARY -> codes("永", CODE, OTHER_CODE);
            case CONTRASTS -> tables -> tables.with(tables.codes().withContrasts(List.of(CONTRAST)));
        };
    }

    static TableEdit row(String name, UnaryOperator<SubStructure> change) {
        return tables -> tables.with(tables.structure()
                .with(change.apply(tables.structure().row(name).orElseThrow())));
    }

    static TableEdit coded(CodedSubStructure row) {
        return tables -> tables.with(
                tables.codes().withSubStructures(tables.codes().subStructures().with(row)));
    }

    static TableEdit codes(String label, StrokeCode... codes) {
        return tables -> tables.with(tables.codes().withCodes(Map.of(label, List.of(codes))));
    }
}
