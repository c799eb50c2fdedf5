package org.bihua.projects.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.bihua.engine.decode.Explanation;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.store.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds after any run of edits. */
class AnyEditsTest extends OnOneSample {
    private static final int EDITS = 100;
    private static final int MOST_DRAWS = 10_000;

    @ParameterizedTest
    @CsvSource({"2, INK, OVERLAID, OVERLAID", "3, IMAGE, HORIZONTAL, LINE", "4, IMAGE, VERTICAL, LINE"})
    void noInkIsSharedAndUndoAndRedoPassThroughEveryState(long seed, Medium medium, Layout layout, SampleKind kind) {
        open(InkFiles.written(seed, "明天去北京", layout, medium), kind);
        RandomEdits edits = new RandomEdits(project, new Random(seed));
        List<Annotation> states = new ArrayList<>(List.of(sample.annotation()));
        for (int i = 0; i < EDITS; i++) {
            if (changes(edits.of(sample))) {
                states.add(sample.annotation());
            }
        }

        assertThat(states).hasSizeGreaterThan(EDITS / 3);
        assertUndoneAndRedone(states);
    }

    /** A new kind of edit fails here until {@link RandomEdits} makes it. */
    @Test
    void aRunWithEveryKindOfEditIsUndoneAndRedone() {
        open(InkFiles.written(1, "明天去北京", Layout.HORIZONTAL), SampleKind.LINE);
        Random random = new Random(1);
        RandomEdits edits = new RandomEdits(project, random);
        Set<Class<?>> wanted = new HashSet<>(List.of(Edit.class.getPermittedSubclasses()));
        List<Annotation> states = new ArrayList<>(List.of(sample.annotation()));
        for (int draw = 0; draw < MOST_DRAWS && !wanted.isEmpty(); draw++) {
            Edit edit = edits.of(sample);
            // Some kinds change nothing until another has gone before them.
            if ((wanted.contains(edit.getClass()) || random.nextInt(4) == 0) && changes(edit)) {
                wanted.remove(edit.getClass());
                states.add(sample.annotation());
            }
        }

        assertThat(wanted).isEmpty();
        assertUndoneAndRedone(states);
    }

    private void assertUndoneAndRedone(List<Annotation> states) {
        reopen();
        for (int step = states.size() - 2; step >= 0; step--) {
            project.undo();
            assertStored(states.get(step));
        }
        reopen();
        for (Annotation state : states.subList(1, states.size())) {
            project.redo();
            assertStored(state);
        }
        assertThat(project.nextRedo()).isEmpty();
    }

    private boolean changes(Edit edit) {
        Sample before = sample;
        try {
            sample = project.apply(sample.id(), edit);
        } catch (EditRefusedException refused) {
            assertStored(before.annotation());
            return false;
        }
        Invariants.check(sample);
        Explanation why = project.explain(sample, 0);
        assertThat(why.pieces().size())
                .isGreaterThanOrEqualTo(why.reading().glyphs().size());
        if (edit instanceof Edit.ReadAgain
                || edit instanceof Edit.SetLanguage
                || edit instanceof Edit.TakeBack
                || edit instanceof Edit.JoinLines
                || edit instanceof Edit.TakeReading) {
            assertThat(confirmedIn(sample.annotation()))
                    .as("the confirmed glyphs after %s", edit)
                    .containsExactlyInAnyOrderElementsOf(confirmedIn(before.annotation()));
        }
        return !sample.annotation().equals(before.annotation());
    }

    private void assertStored(Annotation state) {
        assertThat(project.sample(sample.id()).annotation()).isEqualTo(state);
        assertThat(project.status())
                .isEqualTo(new Status(
                        1,
                        state.confirmed() && !state.returned() ? 1 : 0,
                        state.glyphs().size(),
                        confirmedIn(state).size()));
    }

    private static List<AnnotatedGlyph> confirmedIn(Annotation annotation) {
        return annotation.glyphs().stream().filter(AnnotatedGlyph::confirmed).toList();
    }
}
