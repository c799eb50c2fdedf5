package org.bihua.projects.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.Step;
import org.junit.jupiter.api.Test;

class TableJournalTest extends InProject {
    @Test
    void anEditOfEachTableIsUndoneAndRedoneAcrossRestarts() {
        List<Tables> states = new ArrayList<>(List.of(project.tables()));
        for (Table table : Table.values()) {
            Tables wanted = TableEdits.of(table).applyTo(project.tables());
            assertThat(project.workbench().apply(TableEdits.of(table)))
                    .isEqualTo(wanted)
                    .isNotIn(states);
            states.add(wanted);
        }

        for (int step = states.size() - 1; step > 0; step--) {
            reopen();
            assertThat(project.tables()).isEqualTo(states.get(step));
            assertThat(project.undo()).map(Step::action).contains(Action.EDIT_TABLE);
            assertThat(project.tables()).isEqualTo(states.get(step - 1));
        }
        reopen();
        for (Tables state : states.subList(1, states.size())) {
            project.redo();
            assertThat(new Tables(
                            project.models().structure().table(),
                            project.models().codes()))
                    .isEqualTo(state);
        }
    }

    @Test
    void tableStepsTakeTurnsWithOtherStepsAndShowInTheHistory() {
        project.workbench().apply(TableEdits.codes("𠮷", TableEdits.CODE));
        imported(InkFiles.scrawled(1, "北"));
        project.workbench().apply(TableEdits.codes("𠮷"));
        project.undo();

        List<String> row = List.of("𠮷", "099 133 9999 0000 9998 0000", "");
        assertThat(project.workbench().history(10))
                .extracting(TableStep::undone, step -> step.step().by().name(), TableStep::rows)
                .containsExactly(
                        tuple(true, "tester", List.of(new RowChange(Table.DICTIONARY, "𠮷", row, List.of()))),
                        tuple(false, "tester", List.of(new RowChange(Table.DICTIONARY, "𠮷", List.of(), row))));
        assertThat(project.undo()).map(Step::action).contains(Action.IMPORT);
        assertThat(project.tables().codes().codesOf("𠮷")).containsExactly(TableEdits.CODE);
    }

    @Test
    void undoGivesARemovedRowItsCharactersBack() {
        Tables before = project.tables();

        Tables after = project.workbench()
                .apply(tables -> tables.with(tables.structure().without("口")));

        assertThat(after.structure()).isEqualTo(before.structure().without("口"));
        TableStep step = project.workbench().history(1).get(0);
        assertThat(step.rowCount()).isGreaterThan(step.rows().size());
        project.undo();
        assertThat(project.tables()).isEqualTo(before);
    }

    @Test
    void anEditThatIsRefusedOrChangesNothingIsNoStep() {
        Tables before = project.tables();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> project.workbench().apply(TableEdits.row("口", row -> row.withStrokeCount(0))))
                .withMessageContaining("口");
        project.workbench().apply(tables -> tables);

        assertThat(project.nextUndo()).isEmpty();
        assertThat(project.tables()).isSameAs(before);
    }
}
