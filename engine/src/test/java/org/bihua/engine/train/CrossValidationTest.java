package org.bihua.engine.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.audit.Doubt;
import org.bihua.engine.audit.LabelCheck;
import org.bihua.engine.audit.Specimen;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.synth.Scribe;
import org.junit.jupiter.api.Test;

class CrossValidationTest {
    private static final String STAR = "𠮷";

    @Test
    void aFoldIsJudgedByWhatTheOthersTeachAndNotByItself() {
        CrossValidation validation = new CrossValidation(Medium.INK, 2);
        for (int i = 0; i < 8; i++) {
            add(validation, 1, star(i), STAR);
            add(validation, 0, written(i, "国"), "猫");
        }
        add(validation, 0, star(8), STAR);

        LabelCheck check = validation.checkOf(0, share -> {});

        List<Specimen> specimens = new ArrayList<>(
                List.of(specimen(star(8), STAR), specimen(star(9), "学"), specimen(written(0, "国"), "猫")));
        // Enough right ones for the classifier to be fitted to their style as well.
        for (int i = 0; i < 200; i++) {
            String character = List.of("学", "生", "我", "是").get(i % 4);
            specimens.add(specimen(written(i, character), character));
        }
        List<Doubt> likely = check.doubts(specimens).stream()
                .filter(doubt -> doubt.probability() > 0.5)
                .toList();
        assertThat(likely).extracting(Doubt::specimen).containsExactly(1, 2);
        assertThat(likely)
                .extracting(doubt -> doubt.candidates().get(0).label())
                .containsExactly(STAR, "国");
    }

    private static void add(CrossValidation validation, int fold, Handwriting ink, String label) {
        validation.add(fold, ink, new LabelledGlyph(ink.writing(), label));
    }

    private static Specimen specimen(Handwriting ink, String label) {
        return Specimen.of(ink, ink.writing(), label);
    }

    private static Handwriting written(int writer, String character) {
        return Scribe.seeded(writer).ink(character, Layout.CHARACTER).handwriting();
    }

    private static Ink star(int variant) {
        return Ink.of(List.of(Stroke.of(50, 0, 80 + variant, 100, 0, 35, 100, 30 + variant, 20, 100, 50, 0)));
    }
}
