package org.bihua.projects.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.decode.Constraints;
import org.bihua.engine.decode.Glyph;
import org.bihua.engine.decode.LineReader;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.TextLine;
import org.bihua.projects.formats.Failure;
import org.bihua.projects.formats.Labels;
import org.bihua.projects.formats.SampleFiles;
import org.bihua.projects.formats.SampleListener;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.proposals.Proposer;

/** Times, on one thread, how long a line takes to decode, and to decode again after two glyphs are joined. */
public final class DecodingBenchmark {
    /** Each time is scaled to a line of this many glyphs. */
    private static final double GLYPHS = 20;

    /** Shorter lines would mostly measure what every line costs. */
    private static final int FEWEST_GLYPHS = 8;

    private static final int WARM_UP_LINES = 100;

    private DecodingBenchmark() {}

    /** Takes {@code line} or {@code overlaid}, a folder of lines, and a model file unless the starter is meant. */
    public static void main(String[] arguments) throws IOException {
        SampleKind kind = SampleKind.valueOf(arguments[0].toUpperCase(Locale.ROOT));
        List<Handwriting> lines = read(Path.of(arguments[1]), kind);
        Recognizer recognizer =
                Proposer.recognizerOf(arguments.length > 2 ? Models.read(Path.of(arguments[2])) : Models.starter());
        List<Timing> timings = new ArrayList<>();
        for (int i = 0; i < WARM_UP_LINES; i++) {
            time(recognizer, lines.get(i % lines.size()), kind, timings);
        }
        timings.clear();
        lines.forEach(line -> time(recognizer, line, kind, timings));
        System.out.printf("%d lines, in ms for %.0f glyphs%n", timings.size(), GLYPHS);
        report("decode", timings, Timing::first);
        report("decode again", timings, Timing::again);
    }

    private static void time(Recognizer recognizer, Handwriting handwriting, SampleKind kind, List<Timing> timings) {
        TextLine line = recognizer.findLines(handwriting, kind).get(0);
        long start = System.nanoTime();
        LineReader reader = recognizer.reader(handwriting, line);
        List<Glyph> glyphs = reader.read(Constraints.none()).glyphs();
        long decoded = System.nanoTime();
        if (glyphs.size() >= FEWEST_GLYPHS) {
            int middle = glyphs.size() / 2;
            reader.read(Constraints.none()
                    .glyph(glyphs.get(middle)
                            .region()
                            .union(glyphs.get(middle + 1).region())));
            double scale = GLYPHS / glyphs.size() / 1e6;
            timings.add(new Timing(scale * (decoded - start), scale * (System.nanoTime() - decoded)));
        }
    }

    private static void report(String name, List<Timing> timings, ToDoubleFunction<Timing> part) {
        double[] times = timings.stream().mapToDouble(part).toArray();
        Arrays.sort(times);
        System.out.printf(
                "%-13s median %5.1f, 95th percentile %5.1f%n",
                name, times[times.length / 2], times[times.length * 95 / 100]);
    }

    private static List<Handwriting> read(Path folder, SampleKind kind) {
        List<Handwriting> lines = new ArrayList<>();
        SampleFiles.read(List.of(folder), kind, Labels.NONE, new SampleListener() {
            @Override
            public void sample(SourceSample sample) {
                lines.add(sample.handwriting());
            }

            @Override
            public void failure(Failure failure) {
                throw new IllegalArgumentException(failure.toString());
            }
        });
        return lines;
    }

    private record Timing(double first, double again) {}
}
