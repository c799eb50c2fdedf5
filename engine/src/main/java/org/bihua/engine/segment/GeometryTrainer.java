package org.bihua.engine.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.numeric.Perceptron;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.support.Internal;

/** Goes on training a geometry from lines whose glyphs are known. */
@Internal
public final class GeometryTrainer {
    private final List<Perceptron.Example> glyphs = new ArrayList<>();
    private final List<Perceptron.Example> pairs = new ArrayList<>();
    private final List<Shapes.Example> shapes = new ArrayList<>();
    private final Random random = new Random(0);

    private GeometryTrainer() {}

    /** The heartbeat is run now and then, and may cancel the training by throwing. */
    public static Geometry train(Geometry start, List<KnownLine> lines, Runnable heartbeat) {
        // The other two perceptrons read the stroke-end perceptron's answers, so it learns first.
        Perceptron cuts = start.cuts()
                .trainedOn(lines.stream().flatMap(GeometryTrainer::cutExamples).toList());
        GeometryTrainer examples = new GeometryTrainer();
        for (KnownLine known : lines) {
            heartbeat.run();
            Line line = known.line();
            examples.add(
                    known,
                    new Segmentation(line, line.fragments(), cuts, (at, odds) -> odds > Geometry.LEAST_CUT_LOG_ODDS));
        }
        return new Geometry(
                cuts,
                start.glyphs().trainedOn(examples.glyphs),
                start.pairs().trainedOn(examples.pairs),
                start.shapes().trainedOn(examples.shapes));
    }

    private static Stream<Perceptron.Example> cutExamples(KnownLine known) {
        List<Piece> fragments = known.line().fragments();
        int[] ends = known.boundaries(fragments);
        return IntStream.range(1, fragments.size())
                .mapToObj(at -> new Perceptron.Example(
                        Cuts.inputs(known.line(), fragments, at), Arrays.binarySearch(ends, at) >= 0));
    }

    private void add(KnownLine known, Segmentation segmentation) {
        List<Piece> pieces = segmentation.pieces();
        int[] ends = known.boundaries(pieces);
        int[] endFrom = new int[pieces.size()];
        for (int glyph = 0; glyph < known.glyphs().size(); glyph++) {
            LabelledGlyph truth = known.glyphs().get(glyph);
            shapes.add(new Shapes.Example(known.line(), known.line().measure(truth.region()), truth.label()));
            if (ends[glyph] < ends[glyph + 1]) {
                endFrom[ends[glyph]] = ends[glyph + 1];
            }
        }
        for (int from = 0; from < pieces.size(); from++) {
            for (int to = from + 1; to <= pieces.size() && segmentation.mayBeOneGlyph(from, to); to++) {
                Piece glyph = Piece.joining(pieces.subList(from, to));
                boolean whole = endFrom[from] == to;
                glyphs.add(new Perceptron.Example(segmentation.glyphInputs(from, to, glyph), whole));
                if (to < pieces.size() && (whole || random.nextInt(4) == 0)) {
                    int next = endFrom[to] > 0 && random.nextInt(3) > 0
                            ? endFrom[to]
                            : Math.min(pieces.size(), to + 1 + random.nextInt(4));
                    pairs.add(new Perceptron.Example(
                            segmentation.pairInputs(glyph, to, Piece.joining(pieces.subList(to, next))),
                            whole && endFrom[to] == next));
                }
            }
        }
    }
}
