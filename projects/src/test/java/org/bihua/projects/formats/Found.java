package org.bihua.projects.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.layout.SampleKind;
import org.bihua.projects.formats.truth.Truth;

/** All that reading some paths gave. */
record Found(List<SourceSample> samples, List<String> failures) implements SampleListener {
    static Found in(Path... paths) {
        return in(SampleKind.AUTO, Labels.ALL, paths);
    }

    static Found in(SampleKind kind, Labels labels, Path... paths) {
        Found found = new Found(new ArrayList<>(), new ArrayList<>());
        SampleFiles.read(List.of(paths), kind, labels, found);
        return found;
    }

    @Override
    public void sample(SourceSample sample) {
        samples.add(sample);
    }

    @Override
    public void failure(Failure failure) {
        failures.add(failure.message());
    }

    /** The one sample, which came with no failure. */
    SourceSample only() {
        assertThat(failures).isEmpty();
        assertThat(samples).hasSize(1);
        return samples.get(0);
    }

    List<Truth.Line> lines() {
        return ((Truth.Lines) only().truth()).lines();
    }

    /** The text of each sample, with a bar between its lines. */
    List<String> texts() {
        return samples.stream()
                .map(sample -> String.join("|", linesOf(sample.truth())))
                .toList();
    }

    private static List<String> linesOf(Truth truth) {
        if (truth instanceof Truth.Lines placed) {
            return placed.lines().stream().map(Truth.Line::text).toList();
        }
        return truth instanceof Truth.Text text ? text.lines() : List.of();
    }
}
