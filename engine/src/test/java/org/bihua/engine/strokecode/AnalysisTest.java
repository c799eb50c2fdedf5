package org.bihua.engine.strokecode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.reference.Gb2312;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.synth.Hand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
    private final Analysis fa = Glyphs.fa();

    @ParameterizedTest
    @CsvSource({
        "'0,50,100,50 50,0,50,100', 111300a024000000000000",
        "'0,0,0,100 0,0,100,0,100,100 0,100,100,100', 022300a034000000000000",
        "'50,0,50,100 0,40,0,100,100,100 100,40,100,100', 013300a031000000000000",
        "'0,30,100,30 50,0,50,100 50,30,0,90 50,30,100,90', 111300a029000000000000",
        "'0,0,100,0 50,0,50,100,35,90', 0113001200000000000000",
        "'60,0,0,60,80,60', 0103007000000000000000",
        "'0,0,80,100,90,82', 0003008000000000000000",
        "'0,0,40,25,40,100', 0013009000000000000000"
    })
    void inkAndItsImageGetTheSameCode(String strokes, String code) {
        Ink ink = Glyphs.ink(strokes);

        assertThat(Glyphs.analysed(ink).code(Glyphs.TABLE)).hasToString(code);
        assertThat(Glyphs.analysed(Glyphs.drawn(ink, 4)).code(Glyphs.TABLE)).hasToString(code);
    }

    @ParameterizedTest
    @CsvSource({"神,F133", "件,F133", "侧,F131", "意,F232", "想,F213", "皇,F233", "困,F300", "秉,F300"})
    void findsThePapersForms(String character, GlyphForm form) {
        assertThat(Glyphs.analysed(Glyphs.reference(character)).form()).isEqualTo(form);
    }

    @Test
    void liesInTheCoordinatesOfALargeScan() {
        Handwriting scan = Glyphs.drawn(Glyphs.ink("0,300,600,240 300,0,300,600"), 20);

        List<Element> elements = Glyphs.analysed(scan).elements();

        assertThat(elements).hasSize(2);
        assertThat(elements.get(0).points().get(0).distanceTo(new Point(340, 40)))
                .isLessThan(20);
        assertThat(Polylines.last(elements.get(1).points()).distanceTo(new Point(640, 280)))
                .isLessThan(20);
    }

    @Test
    void theCodeFollowsEachChange() {
        assertThat(written(fa.withType(6, ElementType.LEFT_FALLING_TURN))).isEqualTo("133 a009 0000 2117 0000");
        assertThat(written(fa.withElementMoved(3, 5))).isEqualTo("133 a009 0000 1123 0000");
        assertThat(written(fa.withElementMoved(3, 0))).isEqualTo("133 2413 0000 1133 0000");
        assertThat(written(fa.withoutElement(0))).isEqualTo("133 a009 0000 2113 0000");
        assertThat(written(fa.withoutElement(3))).isEqualTo("133 a009 0000 1133 0000");
        assertThat(written(fa.withForm(GlyphForm.F132).withDivider(1, 49))).startsWith("132 a009 0000 a026 ");
    }

    @Test
    void aDrawnElementGetsItsTypePartAndPlace() {
        Analysis added = fa.withElement(List.of(new Point(53, 22), new Point(63, 22), new Point(63, 28)));

        assertThat(written(added)).isEqualTo("133 a009 0000 5211 0000");
    }

    @Test
    void aDividerMovesOnlyTheElementsThatItPasses() {
        Analysis reordered = fa.withElementMoved(3, 5);

        assertThat(reordered.withDivider(0, 48).elements()).isEqualTo(reordered.elements());
        assertThat(fa.withDivider(0, -1000).cuts()).containsExactly(fa.box().x());
        assertThat(written(fa.withDivider(0, -1000))).startsWith("133 0000 0000 2");
        assertThat(fa.withDivider(0, 55).withDivider(0, fa.cuts().get(0))).isEqualTo(fa);
    }

    @Test
    void anyGlyphInAnyFormHasAValidCode() {
        Random random = new Random(1);
        byte[] noise = new byte[150 * 150];
        random.nextBytes(noise);
        Scan scan = Scan.of(GreyImage.of(150, 150, noise));
        List<Analysis> glyphs = new ArrayList<>(List.of(
                Glyphs.analysed(scan),
                Analysis.of(scan, Region.EMPTY),
                Analysis.of(scan, Region.range(7, 8)),
                Analysis.of(scan, Region.range(0, noise.length)),
                Glyphs.analysed(Glyphs.ink("5,5")),
                Glyphs.analysed(Glyphs.ink("5,5,5,5 0,0,9,0,0,0"))));
        for (String character : Gb2312.common().subList(0, 40)) {
            glyphs.add(Glyphs.analysed(
                    Glyphs.drawn(Ink.of(Curves.placed(new Hand(random).write(character), 60, 0, 0)), 3)));
        }
        for (Analysis glyph : glyphs) {
            for (GlyphForm form : GlyphForm.values()) {
                Analysis changed = glyph.withForm(form);
                StrokeCode code = changed.code(Glyphs.TABLE);

                assertThat(Glyphs.TABLE.parse(code.toString())).isEqualTo(code);
                assertThat(Spelling.parse(changed.spelling().toString())).isEqualTo(changed.spelling());
                assertThat(changed.dividers()).hasSize(form.parts() - 1);
                assertThat(changed.elements()).hasSameSizeAs(glyph.elements());
            }
        }
    }

    @Test
    void refusesStoredDataThatDoesNotFitItsForm() {
        assertThatThrownBy(() -> new Analysis(fa.box(), GlyphForm.F132, fa.cuts(), fa.elements()))
                .hasMessageContaining("needs 2 dividers");
        assertThatThrownBy(() -> new Analysis(fa.box(), GlyphForm.F300, List.of(), fa.elements()))
                .hasMessageContaining("do not follow the parts");
    }

    private static String written(Analysis analysis) {
        return String.join(" ", analysis.code(Glyphs.TABLE).groups().subList(1, 6));
    }
}
