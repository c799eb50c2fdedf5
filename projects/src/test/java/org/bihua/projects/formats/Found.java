package org.bihua.projects.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.projects.formats.truth.Truth;

/** All that reading some paths gave. */
record Found(List<SourceSample> samples, List<String> failures, List<String> remarks) implements SampleListener {
    static Found in(Path... paths) {
        return in(SampleKind.AUTO, Labels.ALL, paths);
    }

    static Found in(SampleKind kind, Labels labels, Path... paths) {
        Found found = new Found(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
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

    @Override
    public void remark(Failure remark) {
        remarks.add(remark.message());
    }

    /** The box around the ink of each glyph of the one sample. */
    List<Box> boxes() {
        return lines().stream()
                .flatMap(line ->
                        Stream.concat(line.glyphs().stream().map(LabelledGlyph::region), line.unread().stream()))
                .map(only().handwriting()::boundsOf)
                .toList();
    }

    List<Stroke> strokesOf(int sample) {
        return ((Ink) samples.get(sample).handwriting()).strokes();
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
