package org.bihua.projects.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.bihua.engine.ink.Stroke;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Region;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.edit.EditRefusedException.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoundaryEditsTest extends OnOneSample {
    private static final String TEXT = "明天去北京";

    @ParameterizedTest
    @EnumSource
    void aBoundaryMovesAndTheModelLabelsBothSidesAnew(Medium medium) {
        open(medium);
        Region first = glyph(0).region();
        Region sun = leftHalf(first);

        apply(new Edit.MoveBoundary(0, 0, sun));
        assertThat(glyph(0).region()).isEqualTo(sun);
        assertThat(glyph(1).region().intersection(first)).isEqualTo(first.minus(sun));
        assertThat(text()).doesNotContain("明");
        assertThat(glyph(1).boundaryBy()).isInstanceOf(Provenance.Person.class);
        assertThat(glyph(1).labelBy()).isEqualTo(new Provenance.Model(0));

        apply(new Edit.MoveBoundary(0, 0, first));
        assertThat(text()).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @EnumSource
    void aCutHoldsUntilItIsJoined(Medium medium) {
        open(medium);
        Region whole = glyph(0).region();

        apply(new Edit.Cut(0, 0, leftHalf(whole)));
        apply(new Edit.Label(0, 5, "京"));
        assertThat(regions()).hasSize(6).startsWith(leftHalf(whole), whole.minus(leftHalf(whole)));

        apply(new Edit.Join(0, 0));
        assertThat(glyph(0).region()).isEqualTo(whole);
        assertThat(text()).isEqualTo(TEXT);
    }

    @Test
    void aStrokeIsCutAtAPoint() {
        open(Medium.INK);
        Region start = Cuts.beforePoint(ink(1), ink(1).first() + 2);

        apply(new Edit.MoveBoundary(0, 0, ink(0).union(start)));

        assertThat(regions()).startsWith(ink(0).union(start), ink(1).minus(start));
    }

    @Test
    void inkMovesToAnotherGlyphAndWhatItLeftIsReadAgain() {
        open(Medium.INK);
        Region sun = leftHalf(ink(0));

        apply(new Edit.MoveInk(0, 1, ink(0).minus(sun)));
        assertThat(regions()).startsWith(sun, ink(0, 2).minus(sun));
        assertThat(glyph(0).label()).isNotEqualTo("明");

        apply(new Edit.MoveInk(0, 0, ink(0)));
        assertThat(regions()).isEqualTo(trueInk());
        assertThat(text()).isEqualTo(TEXT);
    }

    @Test
    void noiseThatIsTakenBackIsReadAgain() {
        open(InkFiles.written(NEAT_WRITER, "明天见", Layout.OVERLAID), SampleKind.OVERLAID);
        apply(new Edit.SetAside(ink(1, 3)));
        assertThat(text()).isEqualTo("明");

        apply(new Edit.TakeBack(ink(1, 3)));

        assertThat(regions()).isEqualTo(trueInk());
        assertThat(text()).isEqualTo("明天见");
    }

    @ParameterizedTest
    @EnumSource
    void aDeletedGlyphStaysAwayUntilItIsAdded(Medium medium) {
        open(medium);
        Region gone = glyph(2).region();

        apply(new Edit.Delete(0, 2));
        apply(new Edit.Label(0, 0, "明"));
        assertThat(text()).isEqualTo("明天北京");
        assertThat(sample.annotation().noise()).isEqualTo(gone);

        apply(new Edit.AddGlyph(0, gone));
        assertThat(text()).isEqualTo(TEXT);
        assertThat(sample.annotation().noise()).isEqualTo(Region.EMPTY);
    }

    @Test
    void aConfirmedGlyphKeepsItsLabelWhenItsInkChanges() {
        open(Medium.INK);
        apply(new Edit.Label(0, 0, "朋"));

        apply(new Edit.SetAside(leftHalf(ink(0))));

        assertThat(glyph(0).region()).isEqualTo(ink(0).minus(leftHalf(ink(0))));
        assertThat(glyph(0).label()).isEqualTo("朋");
        assertThat(glyph(0).confirmed()).isTrue();
    }

    @Test
    void aSingleCharacterThatIsCutBecomesALine() {
        open(InkFiles.written(NEAT_WRITER, "明", Layout.CHARACTER), SampleKind.CHAR);

        apply(new Edit.Cut(0, 0, leftHalf(ink(0))));

        assertThat(regions()).hasSize(2);
        assertThat(sample.lines().get(0).layout()).isEqualTo(Layout.HORIZONTAL);
    }

    @Test
    void aSenselessEditIsRefused() {
        open(Medium.INK);

        assertRefused(new Edit.Join(0, 4), Reason.NO_SUCH_PLACE);
        assertRefused(new Edit.Delete(1, 0), Reason.NO_SUCH_PLACE);
        assertRefused(new Edit.Cut(0, 0, ink(0)), Reason.NO_INK);
        assertRefused(new Edit.MoveBoundary(0, 0, Region.EMPTY), Reason.NO_INK);
        assertRefused(new Edit.AddGlyph(0, Region.range(1_000_000, 1_000_001)), Reason.NO_INK);
        assertRefused(new Edit.TakeBack(ink(0)), Reason.NO_INK);
    }

    private void open(Medium medium) {
        open(InkFiles.written(NEAT_WRITER, TEXT, Layout.HORIZONTAL, medium), SampleKind.LINE);
        assertThat(text()).isEqualTo(TEXT);
    }

    private Region leftHalf(Region region) {
        Box box = sample.handwriting().boundsOf(region);
        return Cuts.leftOf(sample.handwriting(), region, Stroke.of((float) box.centreX(), 0));
    }
}
