package org.bihua.projects.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bihua.projects.formats.Fixtures.joined;
import static org.bihua.projects.formats.Fixtures.pot;
import static org.bihua.projects.formats.Fixtures.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PotTest {
    private static final byte[] FIRST = pot("北", new int[] {10, 20, -30, 40}, new int[] {7, 8});
    private static final byte[] SECOND = pot("A", new int[] {1, 2, 3, 4});

    @TempDir
    Path folder;

    @Test
    void readsStrokesLabelsAndTheWriter() throws IOException {
        Found found = Found.in(write(folder, "1011-c.pot", joined(FIRST, SECOND)));

        assertThat(found.texts()).containsExactly("北", "A");
        assertThat(found.samples())
                .extracting(SourceSample::index, SourceSample::writer, SourceSample::kind)
                .containsExactly(tuple(0, "1011", SampleKind.CHAR), tuple(1, "1011", SampleKind.CHAR));
        assertThat(found.samples().get(0).handwriting())
                .isEqualTo(Ink.of(List.of(Stroke.of(10, 20, -30, 40), Stroke.of(7, 8))));
    }

    @Test
    void questionMarksAreLabelsUnlessTheFileHasNothingElse() throws IOException {
        byte[] mark = pot("?", new int[] {1, 2, 3, 4});

        assertThat(Found.in(write(folder, "1.pot", joined(mark, mark))).texts()).containsExactly("", "");
        assertThat(Found.in(write(folder, "2.pot", joined(joined(mark, mark), FIRST)))
                        .texts())
                .containsExactly("?", "?", "北");
        assertThat(Found.in(write(folder, "3.pot", mark)).texts()).containsExactly("?");
    }

    @Test
    void aTruncatedFileNamesTheRecordAndOffset() throws IOException {
        for (int kept = 1; kept < SECOND.length; kept++) {
            Found found = Found.in(write(folder, "1.pot", joined(FIRST, Arrays.copyOf(SECOND, kept))));

            assertThat(found.texts()).containsExactly("北");
            assertThat(found.failures())
                    .singleElement()
                    .asString()
                    .endsWith("1.pot: record 1 at byte 32: the file is cut short");
        }
    }

    @Test
    void aBadLabelLeavesItsSampleUnlabelled() throws IOException {
        byte[] bytes = joined(FIRST, SECOND);
        Arrays.fill(bytes, 2, 4, (byte) 0xFF);

        Found found = Found.in(write(folder, "1.pot", bytes));

        assertThat(found.texts()).containsExactly("", "A");
        assertThat(found.failures())
                .singleElement()
                .asString()
                .endsWith("record 0: its label FFFF is not a GBK character");
    }
}
