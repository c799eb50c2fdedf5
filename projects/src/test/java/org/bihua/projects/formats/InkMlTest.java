package org.bihua.projects.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.projects.formats.Fixtures.inkMl;
import static org.bihua.projects.formats.Fixtures.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.TextLine;
import org.bihua.projects.formats.truth.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InkMlTest {
    @TempDir
    Path folder;

    @Test
    void decodesDifferencesForEachChannel() throws IOException {
        Found found = read("<trace>100 200 5,'10'-2'0,\"1\"1 0,0-1 0,!7 *,1.5e1!.5</trace>");

        assertThat(found.only().handwriting())
                .isEqualTo(Ink.of(List.of(Stroke.of(100, 200, 110, 198, 121, 197, 132, 195, 7, 192, 15, 0.5f))));
    }

    @Test
    void followsContextsAndSkipsPenUpTraces() throws IOException {
        Found found = read(
                """
                <definitions><context xml:id="c"><inkSource><traceFormat>
                  <channel name="T"/><channel name="Y" orientation="-ve"/><channel name="X"/>
                </traceFormat></inkSource></context></definitions>
                <traceGroup contextRef="#c"><trace>9 1 2</trace><trace type="penUp">9 3 4</trace></traceGroup>
                """);

        assertThat(found.only().handwriting()).isEqualTo(Ink.of(List.of(Stroke.of(2, -1))));
    }

    @ParameterizedTest
    @CsvSource({"50,0,AUTO,HORIZONTAL", "0,50,AUTO,VERTICAL", "2,2,AUTO,OVERLAID", "50,0,OVERLAID,OVERLAID"})
    void groupsAreGlyphs(int x, int y, SampleKind kind, Layout layout) throws IOException {
        Path file = write(
                folder,
                "a.inkml",
                inkMl(
                        """
                <annotation type="writer">w7</annotation>
                <trace xml:id="a">0 0,40 40</trace><trace xml:id="b">%d %d,'40'40</trace>
                <traceGroup><annotation type="truth">Segmentation</annotation>%s%s</traceGroup>
                """
                                .formatted(x, y, group("𠮷", "traceDataRef='#a'"), group("&lt;", "traceDataRef='b'"))));

        Found found = Found.in(kind, Labels.ALL, file);

        Ink ink = (Ink) found.only().handwriting();
        assertThat(found.only().writer()).isEqualTo("w7");
        assertThat(found.lines())
                .containsExactly(new Truth.Line(
                        new TextLine(ink.writing(), layout),
                        "𠮷<",
                        List.of(new LabelledGlyph(ink.regionOf(0), "𠮷"), new LabelledGlyph(ink.regionOf(1), "<"))));
    }

    @Test
    void twoGlyphsMayDivideAStroke() throws IOException {
        Found found = read("<trace id='a'>0 0,9 9,20 0,29 9</trace>" + group("一", "traceDataRef='a' to='2'")
                + group("二", "traceDataRef='a' from='3'"));

        assertThat(found.lines().get(0).glyphs())
                .extracting(LabelledGlyph::region)
                .containsExactly(Region.range(0, 2), Region.range(2, 4));
    }

    @Test
    void textWithoutGlyphsIsLeftToBeAligned() throws IOException {
        String trace = "<trace id='a'>0 0,90 9</trace>";

        assertThat(read("<annotation type='truth'>北京</annotation>" + trace)
                        .only()
                        .truth())
                .isEqualTo(new Truth.Text(List.of("北京")));
        assertThat(read(trace + group("北京", "traceDataRef='a'")).lines())
                .containsExactly(new Truth.Line(new TextLine(Region.range(0, 2), Layout.HORIZONTAL), "北京", List.of()));
    }

    @Test
    void saysWhereAndWhyItIsWrong() throws IOException {
        String view = group("一", "traceDataRef='a'");

        assertFails("<trace>1 2,3</trace>", "line 2: point 2 of the trace is not an X and a Y");
        assertFails("<trace>1 2", "the XML is cut short or damaged at line 2");
        assertFails(view, "the reference a leads nowhere");
        assertFails("<traceView id='a' traceDataRef='a'/>" + view, "leads in a circle");
        assertFails("<trace id='a'>1 2</trace>" + view + view, "shares ink with an earlier one");
        assertFails("<g>".repeat(5000) + "</g>".repeat(5000), "nested deeper than the limit");
    }

    @Test
    void refusesEntities() throws IOException {
        Path other = write(folder, "other.txt", "北");
        Path file = write(
                folder,
                "a.inkml",
                "<!DOCTYPE ink [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>"
                        + inkMl("<annotation type='truth'>&x;</annotation><trace>1 2</trace>"));

        Found found = Found.in(file);

        assertThat(found.samples()).isEmpty();
        assertThat(found.failures()).singleElement().asString().contains("\"x\"");
    }

    private void assertFails(String body, String cause) throws IOException {
        assertThat(read(body).failures()).singleElement().asString().contains(cause);
    }

    private Found read(String body) throws IOException {
        return Found.in(write(folder, "a.xml", inkMl(body)));
    }

    private static String group(String label, String view) {
        return "<traceGroup><annotation type='truth'>" + label + "</annotation><traceView " + view + "/></traceGroup>";
    }
}
