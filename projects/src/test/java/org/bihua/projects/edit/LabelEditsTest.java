package org.bihua.projects.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.edit.EditRefusedException.Reason;
import org.bihua.projects.store.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LabelEditsTest extends OnOneSample {
    private static final String TEXT = "明天去北京";

    @BeforeEach
    void openLine() {
        open(InkFiles.written(NEAT_WRITER, TEXT, Layout.HORIZONTAL), SampleKind.LINE);
    }

    @Test
    void aTypedLabelIsConfirmedCreditedAndOutlivesLaterReadings() {
        apply(new Edit.Label(0, 3, " 𠮷 "));
        AnnotatedGlyph typed = glyph(3);
        assertThat(typed.label()).isEqualTo("𠮷");
        assertThat(typed.labelBy()).isEqualTo(typed.confirmedBy()).hasFieldOrPropertyWithValue("name", "tester");
        assertThat(typed.boundaryBy()).isEqualTo(new Provenance.Model(0));

        apply(new Edit.Join(0, 0));
        apply(new Edit.ReadAgain(0));

        assertThat(regions()).isEqualTo(trueInk());
        assertThat(glyph(3)).isEqualTo(typed);
    }

    @Test
    void aLabelIsContextForItsNeighbour() {
        AnnotatedGlyph afterNorth = glyph(4);

        apply(new Edit.Label(0, 3, "乃"));

        assertThat(glyph(4).candidates()).isNotEqualTo(afterNorth.candidates());
    }

    @Test
    void aLabelThatIsNoTextIsRefused() {
        for (String label : List.of("", " ", "北 京", "\0", "\uD842", "北".repeat(33))) {
            assertRefused(new Edit.Label(0, 0, label), Reason.BAD_LABEL);
        }
    }

    @Test
    void confirmingCountsAndLeavesTheModelItsCredit() {
        apply(new Edit.ConfirmGlyph(0, 1));
        assertThat(project.status()).isEqualTo(new Status(1, 0, 5, 1));
        assertThat(glyph(1).labelBy()).isEqualTo(new Provenance.Model(0));

        apply(new Edit.ConfirmLine(0));
        assertThat(project.status()).isEqualTo(new Status(1, 1, 5, 5));

        apply(new Edit.Unconfirm(0, 4));
        assertThat(project.status()).isEqualTo(new Status(1, 0, 5, 4));
    }

    @Test
    void aTranscriptPlacesEveryCharacterAndFlagsOneNeverSeen() {
        apply(new Edit.Transcribe(0, "明天 去𠮷京\n"));

        assertThat(text()).isEqualTo("明天去𠮷京");
        assertThat(regions()).isEqualTo(trueInk());
        assertThat(sample.annotation().glyphs())
                .noneMatch(AnnotatedGlyph::confirmed)
                .extracting(AnnotatedGlyph::unseen)
                .containsExactly(false, false, false, true, false);

        apply(new Edit.Transcribe(0, ""));
        assertThat(text()).isEqualTo(TEXT);
    }

    @Test
    void boundariesSnapToATranscript() {
        apply(new Edit.Transcribe(0, "日月天去北京"));

        assertThat(glyph(0).region().union(glyph(1).region())).isEqualTo(ink(0));
        assertThat(regions()).endsWith(ink(1), ink(2), ink(3), ink(4));
    }

    @Test
    void aTranscriptThatCannotFitIsRefused() {
        assertRefused(new Edit.Transcribe(0, TEXT.repeat(20)), Reason.CANNOT_FIT);
        assertRefused(new Edit.Transcribe(0, "明"), Reason.CANNOT_FIT);
    }

    @Test
    void aLabelCorrectsTheTranscriptToo() {
        apply(new Edit.Transcribe(0, TEXT));

        apply(new Edit.Label(0, 3, "南"));

        assertThat(text()).isEqualTo("明天去南京");
        assertThat(sample.lines().get(0).transcript().text()).isEqualTo("明天去南京");
    }

    @Test
    void aJoinThatBreaksTheTranscriptIsKeptAllTheSame() {
        apply(new Edit.Transcribe(0, TEXT));
        apply(new Edit.ConfirmLine(0));

        apply(new Edit.Join(0, 0));

        assertThat(regions()).containsExactly(ink(0, 2), ink(2), ink(3), ink(4));
        assertThat(text()).endsWith("去北京");
    }

    @Test
    void anotherReadingIsTakenAndHeld() {
        Reading other = project.readings(sample, 0, 3).get(1);
        assertThat(other.text()).isNotEqualTo(TEXT);

        apply(new Edit.TakeReading(0, other));
        assertThat(text()).isEqualTo(other.text());

        apply(new Edit.Label(0, 0, glyph(0).label()));
        assertThat(text()).isEqualTo(other.text());
    }

    @Test
    void aReadingFromBeforeAFixIsRefused() {
        Reading stale = project.readings(sample, 0, 1).get(0);
        apply(new Edit.Label(0, 0, "朋"));

        assertRefused(new Edit.TakeReading(0, stale), Reason.CANNOT_FIT);
        assertThat(project.readings(sample, 0, 5)).hasSize(5).allMatch(each -> each.text()
                .startsWith("朋"));
        assertThat(project.explain(sample, 0).reading().text()).isEqualTo(text());
    }
}
