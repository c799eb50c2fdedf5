package org.bihua.projects.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.bihua.projects.formats.Fixtures.GBK;
import static org.bihua.projects.formats.Fixtures.png;
import static org.bihua.projects.formats.Fixtures.write;
import static org.bihua.projects.formats.Fixtures.zip;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bihua.engine.decode.CannotFitException;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.projects.formats.truth.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleFilesTest {
    @TempDir
    Path folder;

    @Test
    void walksFoldersInDepthByNameAndSkipsClutter() throws IOException {
        for (String name : List.of(
                "in/b.png", "in/a/z.png", "in/.hidden.png", "in/Thumbs.db", "in/data-card.md", "in/__MACOSX/b.png")) {
            write(folder, name, png());
        }

        Found found = Found.in(folder.resolve("in"), folder.resolve("in/b.png"));

        assertThat(found.failures()).isEmpty();
        assertThat(found.samples()).extracting(SourceSample::name).containsExactly("in/a/z.png", "in/b.png");
        assertThat(found.samples().get(1).path())
                .isEqualTo(folder.resolve("in/b.png").toString());
    }

    @Test
    void readsAZipMadeOnChineseWindows() throws IOException {
        Path zip = folder.resolve("set.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip), GBK)) {
            out.putNextEntry(new ZipEntry("样本\\一.PNG"));
            out.write(png());
            out.putNextEntry(new ZipEntry("labels.tsv"));
            out.write("样本\\一.png\t一\r\n".getBytes(GBK));
        }

        Found found = Found.in(zip);

        assertThat(found.only().name()).isEqualTo("set.zip/样本/一.PNG");
        assertThat(found.texts()).containsExactly("一");
    }

    @ParameterizedTest
    @CsvSource({"GBK,学", "Big5,臺灣樣本", "UTF-8,é"})
    void findsTheEncodingOfAZipsNames(String charset, String name) throws IOException {
        Path zip = write(folder, "set", zip(Charset.forName(charset), Map.of("../../" + name + "/a.png", png())));

        assertThat(Found.in(zip).only().name()).isEqualTo("set/" + name + "/a.png");
    }

    @Test
    void namesEachBadFileWithItsCauseAndGoesOn() throws IOException {
        write(folder, "a.doc", "notes");
        write(folder, "b.png", "");
        write(folder, "c.zip", "no zip");
        write(folder, "d.gt.txt", "北京");
        write(folder, "e.dat", png());

        Found found = Found.in(folder, folder.resolve("missing"));

        assertThat(found.samples()).hasSize(1);
        assertThat(found.failures())
                .satisfiesExactlyInAnyOrder(
                        failure -> assertThat(failure).contains("a.doc: it is not .pot, InkML"),
                        failure -> assertThat(failure).endsWith("b.png: the file is empty"),
                        failure -> assertThat(failure).contains("c.zip: the zip cannot be opened"),
                        failure -> assertThat(failure).contains("d.gt.txt: there is no image or InkML"),
                        failure -> assertThat(failure).endsWith("missing: there is no such file or folder"));
    }

    @Test
    void aFileNamedAloneGetsTheLabelsBesideIt() throws IOException {
        write(folder, "b.png", png());
        write(folder, "labels.tsv", "a.png\t北\nb.png\t京\nc.png\t市\n");

        Found found = Found.in(write(folder, "a.png", png()));

        assertThat(found.lines()).singleElement().satisfies(line -> assertThat(line.glyphs())
                .containsExactly(new LabelledGlyph(found.only().handwriting().writing(), "北")));
    }

    @Test
    void readsOnlyTheLabelsThatAreAskedFor() throws IOException {
        write(folder, "a.png", png());
        write(folder, "a.gt.txt", " 一 \r\n\r\n");
        write(folder, "labels.tsv", "damaged");

        assertThat(Found.in(SampleKind.AUTO, Labels.NONE, folder).only().truth())
                .isEqualTo(Truth.NONE);
        assertThat(Found.in(SampleKind.AUTO, Labels.TRANSCRIPTS, folder).only().truth())
                .isEqualTo(new Truth.Text(List.of("一")));
    }

    @Test
    void aTranscriptMustHaveAsManyLinesAsThePage() {
        Ink page = Ink.of(IntStream.range(0, 20)
                .mapToObj(i -> Stroke.of(i % 10 * 50, i < 10 ? 0 : 100, i % 10 * 50 + 40, i < 10 ? 40 : 140))
                .toList());

        assertThat(new Truth.Text(List.of("上", "下")).placeIn(page, SampleKind.AUTO))
                .extracting(line -> line.place().region(), Truth.Line::text)
                .containsExactly(tuple(page.regionOf(0, 10), "上"), tuple(page.regionOf(10, 20), "下"));
        assertThatThrownBy(() -> new Truth.Text(List.of("上", "中", "下")).placeIn(page, SampleKind.AUTO))
                .isInstanceOf(CannotFitException.class)
                .hasMessage("the writing has 2 lines, but its transcript has 3");
    }
}
