package org.bihua.engine.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StructureTableTest {
    private final StructureTable table = StructureTable.shipped();

    private SubStructure row(String name) {
        return table.row(name).orElseThrow();
    }

    private static String guide(StructureTable table, String label) {
        return table.guideOf(label).map(SubStructure::name).orElse("-");
    }

    @Test
    void shipsThePapersRowsWithOurTwoChoicesMarked() {
        assertThat(table.rows())
                .hasSize(45)
                .allMatch(row -> table.charactersOf(row.name()).size() >= 10);
        assertThat(table.rows())
                .filteredOn(row -> row.position() == Position.TAIL)
                .extracting(SubStructure::name)
                .containsExactly("刂", "灬", "页");
        assertThat(table.rows())
                .filteredOn(row -> row.remark().startsWith("Our choice"))
                .extracting(SubStructure::name)
                .containsExactly("艹", "宀");
        assertThat(StructureTable.of(table.rows(), table.assignments())).isEqualTo(table);
    }

    @Test
    void assignsByStrokesAndNotByRadicalAlone() {
        assertThat("啊 利 热 想 骂 玩 病 空 起 鳖 这 们 快 田".split(" "))
                .extracting(label -> guide(table, label))
                .containsExactly("口 刂 灬 木 口 王 疒 穴 走 - - - - -".split(" "));
    }

    @Test
    void theLowestRankGuides() {
        StructureTable changed = table.with(row("扌").withRank(1));

        assertThat(table.assignmentOf("热")).containsExactly("灬", "扌");
        assertThat(guide(changed, "热")).isEqualTo("扌");
        assertThat(changed.row("刂").orElseThrow().rank()).isEqualTo(2);
        assertThat(changed.charactersChangedFrom(table)).contains("热").doesNotContain("打", "利");
        assertThat(changed.with(row("扌"))).isEqualTo(table);
    }

    @Test
    void aStrokeCountAffectsTheRowsCharactersAndARemarkNone() {
        assertThat(table.with(row("马").withStrokeCount(2)).charactersChangedFrom(table))
                .isEqualTo(table.charactersOf("马"));
        assertThat(table.with(row("马").withRemark("horse")).charactersChangedFrom(table))
                .isEmpty();
    }

    @Test
    void rowsAndAssignmentsComeAndGo() {
        StructureTable added =
                table.with(new SubStructure("亻", Position.HEAD, 99, 2, "")).withAssignment("们", List.of("亻"));

        assertThat(added.guideOf("们").orElseThrow().rank()).isEqualTo(46);
        assertThat(added.without("亻")).isEqualTo(table);
        assertThat(guide(table.without("灬"), "热")).isEqualTo("扌");
        assertThat(table.withAssignment("热", List.of()).assignments()).doesNotContainKey("热");
    }

    @Test
    void refusesAChangeWithItsReason() {
        assertThatThrownBy(() -> table.withAssignment("们", List.of("亻")))
                .hasMessage("们 is assigned 亻, which is not in the table");
        assertThatThrownBy(() -> table.withAssignment("叶", List.of("口", "口"))).hasMessage("叶 is assigned 口 twice");
        assertThatThrownBy(() -> table.withAssignment("A", List.of("口")))
                .hasMessageContaining("not a hanzi of GB 2312");
        assertThatThrownBy(() -> table.with(row("讠").withStrokeCount(4)))
                .hasMessageStartingWith("计 has 4 strokes, so the 4 of 讠 leave none over");
    }

    @Test
    void listsEveryFaultyRow() {
        List<SubStructure> rows = List.of(
                row("口"),
                row("口").withRank(1),
                row("木").withRank(1),
                row("火").withRank(0),
                row("山").withStrokeCount(0),
                row("王").withRemark("x".repeat(1001)),
                new SubStructure("a b", Position.HEAD, 70, 2, ""));

        assertThatThrownBy(() -> StructureTable.of(rows, Map.of()))
                .hasMessage("口 has two rows (and 5 more)")
                .isInstanceOfSatisfying(InvalidStructureException.class, refusal -> assertThat(refusal.problems())
                        .extracting(InvalidStructureException.Problem::subject)
                        .containsExactly("口", "木", "火", "山", "王", "a b"));
    }

    @Test
    void theShippedFileIsWhatTheBuilderWrites() throws IOException {
        try (InputStream file = TableText.class.getResourceAsStream("/org/bihua/engine/data/" + TableText.FILE)) {
            assertThat(new String(file.readAllBytes(), StandardCharsets.UTF_8))
                    .isEqualToNormalizingNewlines(TableText.of(table));
        }
    }
}
