package org.bihua.projects.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bihua.projects.formats.Fixtures.inkMl;
import static org.bihua.projects.formats.Fixtures.write;

import java.io.IOException;
import java.nio.file.Path;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Region;
import org.bihua.projects.formats.truth.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InkFormatsTest {
    @TempDir
    Path folder;

    static final String ZINNIA =
            """
            ; Tegaki leaves a bracket out
            (character (value 十)(width 9)(height 9)(strokes ((0 5)(9 5))((5 0)(5 9.5)))
            (character (value ))
              (strokes ((1 1))))
            """;

    static final String TEGAKI =
            """
            <character-collection><set name="十">
            <character><utf8>&#x5341;</utf8><strokes>
              <stroke><point x="0" y="5" pressure="1"/><point x="9" y="5"/></stroke><stroke/>
              <stroke><point x="5" y="0"/><point x="5" y="9.5"/></stroke></strokes></character>
            <character><utf8>)</utf8><strokes><stroke><point x="1" y="1"/></stroke></strokes></character>
            </set></character-collection>
            """;

    static final String UNIPEN =
            """
            .INCLUDE lost.doc
            .COORD T X Y
            .WRITER_ID w7
            .SEGMENT WORD 0-2 OK "十一"
            .SEGMENT CHARACTER 0,2:0-2:1 ? "十"
            .SEGMENT CHARACTER 2:2-2:3 ? "一"
            .PEN_DOWN
            0 0 10
            1 20 10
            .PEN_UP
            2 15 15
            .PEN_DOWN
            3 10 20
            4 10 0
            5 30 12
            6 50 12
            .PEN_UP
            .START_SET
            .SEGMENT CHARACTER 0 ? "\\""
            .PEN_DOWN
            0 1 2
            """;

    @ParameterizedTest
    @ValueSource(strings = {ZINNIA, TEGAKI})
    void readsACollectionOfCharacters(String text) throws IOException {
        Found found = Found.in(write(folder, "set", text));

        assertThat(found.failures()).isEmpty();
        assertThat(found.texts()).containsExactly("十", ")");
        assertThat(found.strokesOf(0)).containsExactly(Stroke.of(0, 5, 9, 5), Stroke.of(5, 0, 5, 9.5f));
    }

    @ParameterizedTest
    @ValueSource(strings = {ZINNIA, TEGAKI})
    void keepsTheCharactersBeforeACut(String text) throws IOException {
        Found found = Found.in(write(folder, "set", text.substring(0, text.lastIndexOf('1'))));

        assertThat(found.texts()).containsExactly("十");
        assertThat(found.failures()).singleElement().asString().contains("cut short", "line ");
    }

    @Test
    void unipenCountsStrokesInTheAirButLeavesThemOutAndTurnsYDown() throws IOException {
        Found found = Found.in(write(folder, "a.dat", UNIPEN));

        assertThat(found.failures()).isEmpty();
        assertThat(found.texts()).containsExactly("十一", "\"");
        assertThat(found.samples()).extracting(SourceSample::writer).containsOnly("w7");
        assertThat(found.strokesOf(0))
                .containsExactly(Stroke.of(0, 10, 20, 10), Stroke.of(10, 0, 10, 20, 30, 8, 50, 8));
        assertThat(((Truth.Lines) found.samples().get(0).truth()).lines().get(0).glyphs())
                .containsExactly(
                        new LabelledGlyph(Region.range(0, 4), "十"), new LabelledGlyph(Region.range(4, 6), "一"));
    }

    @Test
    void unipenTakesStrokesFromAnIncludedFileOrSaysThatItIsMissing() throws IOException {
        Path file = write(folder, "a.dat", ".INCLUDE data/pen.dat\n.SEGMENT CHARACTER 0 ? \"一\"\n");
        assertThat(Found.in(file).failures()).singleElement().asString().contains("line 2", "data/pen.dat is missing");

        write(folder, "data/pen.dat", ".PEN_DOWN\n0 0\n9 0\n");
        assertThat(Found.in(folder).texts()).containsExactly("一");
    }

    @Test
    void officesLinesAreKeptWithoutItsReading() throws IOException {
        String line =
                """
                <traceGroup><annotationXML><emma><context type="line"/><literal>guess</literal></emma></annotationXML>
                <traceGroup><trace>0 %d, 90 %<d</trace></traceGroup></traceGroup>""";

        Found found = Found.in(write(folder, "a.xml", inkMl(line.formatted(0) + line.formatted(50))));

        assertThat(found.lines())
                .extracting(each -> each.place().region(), Truth.Line::text)
                .containsExactly(tuple(Region.range(0, 2), ""), tuple(Region.range(2, 4), ""));
    }

    @Test
    void inkMlIsStretchedWhereItsAxesHaveDifferentResolutions() throws IOException {
        String ink = inkMl(
                """
                <context><inkSource><traceFormat><channel name="X"/><channel name="Y"/></traceFormat>
                <channelProperties><channelProperty channel="X" name="resolution" value="300"/>
                <channelProperty channel="Y" name="resolution" value="400"/></channelProperties></inkSource></context>
                <trace>0 0, 300 400</trace>""");

        assertThat(Found.in(write(folder, "a.xml", ink)).strokesOf(0)).containsExactly(Stroke.of(0, 0, 300, 300));
    }
}
