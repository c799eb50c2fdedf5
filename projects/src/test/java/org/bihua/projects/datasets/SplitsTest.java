package org.bihua.projects.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bihua.projects.InkFiles;
import org.bihua.projects.edit.Edit;
import org.junit.jupiter.api.Test;

class SplitsTest extends InDataset {
    @Test
    void writersStayWholeAndKeepTheirSplitAsTheProjectGrows() {
        scrawl(0, 18, seed -> "early " + seed % 9);
        assertThat(present()).as("nine writers are too few to spare one").allMatch(each -> each.split() == Split.TRAIN);
        scrawl(18, 30, seed -> "later " + seed % 6);
        List<Member> before = present();
        reopen();
        scrawl(30, 200, seed -> (seed % 2 == 0 ? "later " + seed % 6 : "last " + seed));

        List<Member> after = present();
        assertThat(before).extracting(Member::split).contains(Split.values());
        assertThat(after).startsWith(before.toArray(Member[]::new));
        Map<String, Set<Split>> splits = after.stream()
                .collect(Collectors.groupingBy(Member::writer, Collectors.mapping(Member::split, Collectors.toSet())));
        assertThat(splits.values()).hasSize(100).allMatch(each -> each.size() == 1);
        assertThat(splits.values())
                .filteredOn(each -> each.contains(Split.VALIDATION))
                .hasSize(4);
        assertThat(splits.values())
                .filteredOn(each -> each.contains(Split.TEST))
                .hasSize(4);
    }

    @Test
    void samplesWithoutAWriterAreSplitByContentAndADuplicateJoinsNoOtherSplit() {
        scrawl(0, 200, seed -> "");
        List<Member> before = present();
        scrawl(0, 200, seed -> "writer " + seed);

        assertThat(present()).isEqualTo(before);
        Census census = project.datasets().present().census();
        assertThat(census.of(Split.VALIDATION).samples()).isBetween(3L, 20L);
        assertThat(census.of(Split.TEST).samples()).isBetween(3L, 20L);
        assertThat(census.total()).isEqualTo(new Count(200, 400));
    }

    @Test
    void aFileNamedAfterAWriterGoesWithThatWriter() {
        scrawl(0, 12, seed -> "w" + seed);
        Member tested = present().stream()
                .filter(each -> each.split() == Split.TEST)
                .findAny()
                .orElseThrow();
        InkFiles.importInto(
                project,
                InkFiles.labelled(
                        temp.resolve(tested.writer() + "-07.inkml"), InkFiles.signed(InkFiles.scrawled(99, "北"), "")));

        assertThat(present())
                .last()
                .extracting(Member::writer, Member::split)
                .containsExactly(tested.writer(), Split.TEST);
    }

    @Test
    void theNumbersOfSweptSamplesAreNotGivenToOthersThatHaveNoSplitYet() {
        scrawl(0, 1);
        scrawl(1, 40, seed -> "");
        present();
        project.undo();
        project.apply(1, new Edit.Label(0, 0, "南"));
        scrawl(0, 1);
        reopen();
        scrawl(200, 240, seed -> "newcomer");

        assertThat(present()).hasSize(41).allMatch(each -> each.split() == Split.TRAIN);
    }

    private List<Member> present() {
        return membersOf(project.datasets().present());
    }
}
