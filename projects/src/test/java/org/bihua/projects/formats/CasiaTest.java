package org.bihua.projects.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.projects.formats.Fixtures.bars;
import static org.bihua.projects.formats.Fixtures.dgrl;
import static org.bihua.projects.formats.Fixtures.dgrlLine;
import static org.bihua.projects.formats.Fixtures.gnt;
import static org.bihua.projects.formats.Fixtures.joined;
import static org.bihua.projects.formats.Fixtures.wptt;
import static org.bihua.projects.formats.Fixtures.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CasiaTest {
    @TempDir
    Path folder;

    @Test
    void aGntRecordIsALabelledImageOfItsWriter() throws IOException {
        byte[] records =
                joined(gnt("北", bars(8, 16, 40, 8)), gnt("a", bars(1, 1, 9, 9)), gnt("\uFFFD", bars(5, 5, 9, 9)));

        Found found = Found.in(write(folder, "1001-c", records));

        assertThat(found.failures()).isEmpty();
        assertThat(found.texts()).containsExactly("北", "a", "");
        assertThat(found.samples()).extracting(SourceSample::writer).containsOnly("1001");
        Handwriting first = found.samples().get(0).handwriting();
        assertThat(first.boundsOf(first.writing())).isEqualTo(new Box(8, 16, 40, 8));
    }

    @Test
    void aTruncatedGntKeepsItsWholeRecordsAndNamesTheNext() throws IOException {
        byte[] record = gnt("北", bars(8, 16, 40, 8));

        Found found = Found.in(write(folder, "1.gnt", joined(record, Arrays.copyOf(record, 500))));

        assertThat(found.texts()).containsExactly("北");
        assertThat(found.failures())
                .singleElement()
                .asString()
                .endsWith("record 1 at byte 7210: the file is cut short");
    }

    @Test
    void dgrlLinesKeepTheirOwnInkWhereTheirBoxesOverlap() throws IOException {
        byte[] page =
                dgrl(dgrlLine("北京1", 10, 20, bars(0, 50, 100, 4)), dgrlLine("上\uFFFD", 30, 50, bars(0, 5, 60, 4)));

        Found found = Found.in(write(folder, "006-P16", page));

        assertThat(found.texts()).containsExactly("北京1|上\uFFFD");
        assertThat(found.only().writer()).isEqualTo("006");
        assertThat(found.lines())
                .extracting(
                        line -> found.only().handwriting().boundsOf(line.place().region()))
                .containsExactly(new Box(10, 70, 100, 4), new Box(30, 55, 60, 4));
    }

    @Test
    void aTruncatedDgrlNamesItsLine() throws IOException {
        byte[] page = dgrl(dgrlLine("北", 0, 0, bars()), dgrlLine("京", 0, 60, bars()));

        Found found = Found.in(write(folder, "1.dgrl", Arrays.copyOf(page, page.length - 1)));

        assertThat(found.samples()).isEmpty();
        assertThat(found.failures())
                .singleElement()
                .asString()
                .endsWith("record 1 at byte 7275: the file is cut short");
    }

    @Test
    void wpttLinesHaveTheirStrokesAndText() throws IOException {
        int[][] strokes = {{1, 2, 40_000, 4}, {5, 6}, {1, 900, 300, 900}, {400, 900, 600, 950}};

        Found found = Found.in(write(folder, "page", wptt(List.of("北京", "a上"), strokes)));

        assertThat(found.texts()).containsExactly("北京|a上");
        assertThat(found.strokesOf(0)).startsWith(Stroke.of(1, 2, 40_000, 4), Stroke.of(5, 6));
        assertThat(found.lines())
                .extracting(line -> line.place().region())
                .containsExactly(Region.range(0, 3), Region.range(3, 7));
    }
}
