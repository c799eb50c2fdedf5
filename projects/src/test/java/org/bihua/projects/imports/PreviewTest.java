package org.bihua.projects.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bihua.projects.formats.Fixtures.inkMl;
import static org.bihua.projects.formats.Fixtures.joined;
import static org.bihua.projects.formats.Fixtures.pot;
import static org.bihua.projects.formats.Fixtures.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.formats.input.Reason;
import org.junit.jupiter.api.Test;

class PreviewTest extends InProject {
    @Test
    void countsWhatTheImportThenDoesAndStoresNothing() throws IOException {
        String trace = "<trace>0 0,50 5,90 0</trace>";
        InkFiles.labelled(temp.resolve("in/known.inkml"), InkFiles.scrawled(1, "北京"));
        write(temp, "in/plain.inkml", inkMl(trace));
        InkFiles.importInto(project, temp.resolve("in"));
        write(temp, "in/plain.gt.txt", "一");
        byte[] record = pot("北", new int[] {1, 2, 3, 4});
        write(temp, "in/7.pot", joined(record, record, pot("京", new int[] {5, 6, 7, 9}), new byte[] {40, 0, 1}));
        List<Path> paths = List.of(temp.resolve("in"));

        ImportPreview preview = project.previewImport(paths, ImportOptions.DEFAULT, ImportProgress.IGNORED);

        assertThat(preview.findings())
                .containsExactly(
                        new ImportPreview.Finding("CASIA .pot", "", 1, 2, 0, 1, 2, 0, 0),
                        new ImportPreview.Finding("InkML", "", 1, 0, 0, 1, 0, 0, 0),
                        new ImportPreview.Finding("InkML", "NAME.gt.txt", 1, 0, 1, 0, 1, 0, 0));
        assertThat(preview.problems())
                .extracting(ImportReport.Problem::reason, ImportReport.Problem::facts)
                .containsExactly(tuple(Reason.BAD_RECORD, List.of("3", "72")));
        assertThat(project.status().samples()).isEqualTo(2);
        assertThat(InkFiles.importInto(project, temp.resolve("in")))
                .isEqualTo(new ImportReport(
                        preview.added(),
                        preview.labelled(),
                        preview.known(),
                        preview.glyphs(),
                        preview.problems(),
                        false));
    }

    @Test
    void anImportCanBeCancelledWithinOneLongFile() throws IOException {
        byte[][] records = IntStream.range(0, 2000)
                .mapToObj(i -> pot("北", new int[] {0, 0, i + 1, 4}))
                .toArray(byte[][]::new);
        List<Path> paths = List.of(write(temp, "1.pot", joined(records)));

        ImportReport report = project.importFiles(paths, ImportOptions.DEFAULT, (file, fraction) -> {
            if (fraction > 0.6) {
                throw new CancellationException();
            }
        });

        assertThat(report.cancelled()).isTrue();
        assertThat(project.status().samples()).isEqualTo(report.added()).isBetween(1L, 1300L);
    }

    @Test
    void stopsWhenCancelled() throws IOException {
        write(temp, "in/1.pot", pot("北", new int[] {1, 2, 3, 4}));
        write(temp, "in/2.pot", pot("京", new int[] {5, 6, 7, 9}));

        ImportPreview preview =
                ImportPreview.of(List.of(temp.resolve("in")), ImportOptions.DEFAULT, (file, fraction) -> {
                    throw new CancellationException();
                });

        assertThat(preview.cancelled()).isTrue();
        assertThat(preview.added()).isEqualTo(1);
    }
}
