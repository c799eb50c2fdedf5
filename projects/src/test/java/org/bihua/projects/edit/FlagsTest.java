package org.bihua.projects.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.rounds.RoundProgress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FlagsTest extends OnOneSample {
    @BeforeEach
    void openLine() {
        open(InkFiles.written(NEAT_WRITER, "明天去北京", Layout.HORIZONTAL), SampleKind.LINE);
    }

    @Test
    void aFlagIsCreditedAndOutlastsNewLabelsAndReadings() {
        apply(new Edit.Join(0, 0));
        apply(new Edit.SetFlag(0, 0, Flag.Kind.UNSURE, " 两个字？ "));
        assertThat(glyph(0).flag())
                .extracting("kind", "remark", "by.name")
                .containsExactly(Flag.Kind.UNSURE, "两个字？", "tester");
        Flag flag = glyph(0).flag();

        project.apply(sample.id(), new Edit.ReadAgain(0));
        apply(new Edit.Label(0, 0, "𠮷"));
        assertThat(glyph(0).region()).isEqualTo(ink(0, 2));
        assertThat(glyph(0).flag()).isEqualTo(flag);

        apply(new Edit.RemoveFlag(0, 0));
        assertThat(flagged()).isEmpty();
    }

    @Test
    void aFlagFollowsItsInkThroughCutsAndJoinsButNotWithOneStroke() {
        apply(new Edit.SetFlag(0, 1, Flag.Kind.DAMAGED, ""));
        apply(new Edit.MoveInk(0, 0, sample.handwriting().marksOf(ink(1)).get(0)));
        assertThat(flagged()).containsExactly(1);

        apply(new Edit.Join(0, 0));
        assertThat(flagged()).containsExactly(0);
        apply(new Edit.Cut(0, 0, ink(0)));
        assertThat(flagged()).containsExactly(0, 1);
    }

    @Test
    void aRoundLearnsVariantFormsButNotWhatIsDamagedOrUnsure() {
        apply(new Edit.ConfirmSample());
        apply(new Edit.Label(0, 0, "𠮷"));
        apply(new Edit.Label(0, 1, "𡈽"));
        apply(new Edit.Label(0, 2, "𣇃"));
        apply(new Edit.SetFlag(0, 0, Flag.Kind.VARIANT, ""));
        apply(new Edit.SetFlag(0, 1, Flag.Kind.DAMAGED, ""));
        apply(new Edit.SetFlag(0, 2, Flag.Kind.UNSURE, ""));

        assertThat(project.train(RoundProgress.IGNORED).glyphs()).isEqualTo(3);
        assertThat(IntStream.range(0, 3).mapToObj(i -> project.models()
                        .of(Medium.INK)
                        .classifier()
                        .typeOf(glyph(i).label())
                        .isPresent()))
                .containsExactly(true, false, false);
    }

    private List<Integer> flagged() {
        return IntStream.range(0, regions().size())
                .filter(i -> glyph(i).flag() != null)
                .boxed()
                .toList();
    }
}
