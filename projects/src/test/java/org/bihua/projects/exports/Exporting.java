package org.bihua.projects.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.formats.Failure;
import org.bihua.projects.formats.Labels;
import org.bihua.projects.formats.SampleFiles;
import org.bihua.projects.formats.SampleListener;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.formats.jsonl.SampleJson;
import org.bihua.projects.formats.truth.Truth;
import org.junit.jupiter.api.BeforeEach;

/** A project to export from, and ways to read an export back. */
abstract class Exporting extends InProject {
    protected final Scrawls scrawls = new Scrawls(1);
    protected Path out;

    @BeforeEach
    void nameTheTarget() throws IOException {
        out = Files.createDirectory(temp.resolve("exports")).resolve("out");
    }

    /** Puts samples into the project just as they are. */
    protected void hold(Sample... samples) {
        hold(List.of(samples));
    }

    protected void hold(List<Sample> samples) {
        Path in = temp.resolve("in " + project.status().samples());
        try (Folder folder = new Folder(in, Instant.EPOCH)) {
            for (int i = 0; i < samples.size(); i++) {
                if (samples.get(i).handwriting() instanceof Scan scan) {
                    folder.write(i + ".png", scan.image());
                }
                folder.append("all.jsonl", SampleJson.of(samples.get(i), "", i + ".png") + "\n");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        assertThat(InkFiles.importInto(project, in).added()).isEqualTo(samples.size());
    }

    protected ExportReport export(ExportFormat format) {
        return export(ExportOptions.of(format));
    }

    protected ExportReport export(ExportOptions options) {
        return project.export(options, out, done -> {});
    }

    protected ExportReport preview(ExportOptions options) {
        return project.previewExport(options, done -> {});
    }

    /** What an import finds there. It must find nothing wrong. */
    protected static List<SourceSample> readBack(Path path) {
        List<SourceSample> samples = new ArrayList<>();
        SampleFiles.read(List.of(path), SampleKind.AUTO, Labels.ALL, new SampleListener() {
            @Override
            public void sample(SourceSample sample) {
                samples.add(sample);
            }

            @Override
            public void failure(Failure failure) {
                throw new AssertionError(failure.message());
            }
        });
        return samples;
    }

    protected static List<Truth.Line> linesOf(SourceSample sample) {
        assertThat(sample.truth()).as(sample.name()).isInstanceOf(Truth.Lines.class);
        return ((Truth.Lines) sample.truth()).lines();
    }

    protected static List<String> textsIn(Path path) {
        return readBack(path).stream()
                .flatMap(sample -> linesOf(sample).stream())
                .map(Truth.Line::text)
                .toList();
    }

    protected static Map<Loss.Kind, Long> lossesOf(ExportReport report) {
        return report.losses().stream().collect(Collectors.toMap(Loss::kind, Loss::count));
    }

    /** The files and folders in a folder, in depth. */
    protected static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.skip(1)
                    .map(path -> folder.relativize(path).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }
}
