package org.bihua.projects.teams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.edit.Edit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The same line goes to two people, and comes back more than once. */
class TwoPeopleTest extends InTeam {
    private Project first;
    private Project second;

    @BeforeEach
    void handOutALine() {
        addUnconfirmedLine();
        first = handedTo(FIRST);
        second = handedTo(SECOND);
    }

    @Test
    void aConflictWaitsAcrossARestartUntilItIsDecided() {
        edit(first, new Edit.ConfirmSample());
        edit(second, new Edit.Label(0, 3, "比"), new Edit.ConfirmSample());
        Path secondReturn = returnOf(second);

        assertThat(merge(first).agreement()).isEqualTo(Agreement.NONE);
        MergeReport report = merge(secondReturn);
        reopen();

        Agreement fourOfFive = new Agreement(new Agreement.Rate(4, 5), new Agreement.Rate(10, 10));
        assertThat(report.agreement()).isEqualTo(fourOfFive);
        assertThat(project.teams().handOuts())
                .extracting(state -> state.handOut().person(), HandOutState::disagreements, HandOutState::agreement)
                .containsExactly(tuple(FIRST, 0L, Agreement.NONE), tuple(SECOND, 1L, fourOfFive));
        assertThat(annotation().text()).isEqualTo("明天去北京");
        assertThat(project.teams().disagreements()).singleElement().satisfies(open -> {
            assertThat(open.subject()).isEqualTo(Subject.LABEL);
            assertThat(open.person()).isEqualTo(SECOND);
            assertThat(open.glyphsIn(project.teams()
                            .side(open, Side.THEIRS)
                            .orElseThrow()
                            .annotation()))
                    .extracting(AnnotatedGlyph::label)
                    .containsExactly("比");
        });
        assertChangesNothing(secondReturn);

        decideAll(Side.THEIRS);

        assertThat(annotation().text()).isEqualTo("明天去比京");
        assertThat(glyph(3).labelBy()).hasFieldOrPropertyWithValue("name", SECOND);
        assertThat(glyph(4).confirmedBy()).hasFieldOrPropertyWithValue("name", FIRST);
        assertThat(disputed()).isEmpty();
        assertChangesNothing(secondReturn);
        assertChangesNothing(returnOf(first));
    }

    @Test
    void undoTakesBackADecisionAndThenAWholeMerge() {
        edit(project, new Edit.Label(0, 0, "朋"));
        edit(first, new Edit.ConfirmSample());
        Annotation before = annotation();
        Path file = returnOf(first);
        merge(file);
        Annotation merged = annotation();
        decideAll(Side.THEIRS);

        project.undo();
        assertThat(annotation()).isEqualTo(merged);
        assertThat(disputed()).containsExactly(Subject.LABEL);
        project.undo();
        assertThat(annotation()).isEqualTo(before);
        assertThat(disputed()).isEmpty();
        project.redo();
        assertThat(disputed()).containsExactly(Subject.LABEL);

        project.undo();
        assertThat(merge(file).disagreements()).isOne();
        assertThat(annotation()).isEqualTo(merged);
    }

    @Test
    void aLaterReturnBringsItsNewsAndLeavesDecisionsAlone() {
        edit(project, new Edit.Label(0, 0, "朋"));
        edit(first, new Edit.ConfirmGlyph(0, 0), new Edit.Label(0, 1, "夭"), new Edit.ConfirmGlyph(0, 2));
        Path earlier = returnOf(first);
        merge(earlier);
        decideAll(Side.OURS);

        edit(first, new Edit.Label(0, 1, "夫"), new Edit.Unconfirm(0, 2), new Edit.Label(0, 4, "亰"));
        merge(first);

        assertThat(annotation().text()).isEqualTo("朋夫去北亰");
        assertThat(glyph(2).confirmed()).isFalse();
        assertThat(disputed()).isEmpty();
        assertThat(merge(earlier).outdated()).isTrue();
        assertChangesNothing(earlier);
    }

    @Test
    void aDisagreementOutlastsALaterReturnUnlessThatGivesIn() {
        edit(project, new Edit.Label(0, 0, "朋"));
        edit(first, new Edit.ConfirmGlyph(0, 0));
        merge(first);

        edit(first, new Edit.SetFlag(0, 0, Flag.Kind.UNSURE, ""));
        assertThat(merge(first).agreement()).as("counted once").isEqualTo(Agreement.NONE);
        assertThat(disputed()).containsExactly(Subject.LABEL);

        edit(first, new Edit.Label(0, 0, "朋"));
        merge(first);
        assertThat(disputed()).isEmpty();
    }

    @Test
    void oneCannotChangeAloneWhatBothHaveSaid() {
        edit(first, new Edit.ConfirmGlyph(0, 3));
        edit(second, new Edit.ConfirmGlyph(0, 3));
        merge(first);
        merge(second);

        edit(first, new Edit.Label(0, 3, "比"));
        merge(first);

        assertThat(glyph(3).label()).isEqualTo("北");
        assertThat(disputed()).containsExactly(Subject.LABEL);
    }

    @Test
    void oneFileReceivedTwiceCountsAsTwoPeople() {
        Path file = handOut(everything(FIRST));
        Project atHome = receive(file);
        Project atWork = receive(file);
        edit(atHome, new Edit.Label(0, 0, "朋"));
        edit(atWork, new Edit.Label(0, 1, "夭"));
        Path earlier = returnOf(atHome);

        merge(atWork);
        merge(earlier);

        assertThat(annotation().text()).startsWith("朋夭");
    }
}
