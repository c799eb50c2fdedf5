package org.bihua.engine.train;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.language.Bigram;
import org.bihua.engine.language.Language;
import org.bihua.engine.reference.GlyphKind;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.segment.KnownLine;
import org.bihua.engine.support.Internal;
import org.bihua.engine.synth.Compositor;
import org.bihua.engine.synth.Hand;
import org.bihua.engine.synth.Pen;

/** Makes lines with their ground truth for a medium and layout: synthesised, or composed of real single glyphs. */
@Internal
public final class LineWriter {
    private static final double MARGIN = 12;

    /** So many texts are tried for one that the writer has all the hanzi of: stand-ins make language look useless. */
    private static final int TRIES = 30;

    private final Medium medium;
    private final Layout layout;
    private final long seed;

    public LineWriter(Medium medium, Layout layout, long seed) {
        this.medium = medium;
        this.layout = layout;
        this.seed = seed;
    }

    /** Lines by imaginary writers. */
    public List<KnownLine> synthesised(int count) {
        return lines(count, random -> {
            Hand hand = new Hand(random);
            Compositor compositor = new Compositor(layout, random);
            text(random).forEach(label -> compositor.add(label, hand.write(label)));
            return compositor;
        });
    }

    /**
     * Lines of one real writer each, as the study of overlaid handwriting composes them. Digits and punctuation are synthesised, and
     * another of the writer's hanzi stands in for one that is missing.
     */
    List<KnownLine> composed(List<InkAlbum.Page> writers, int count) {
        return lines(writers.isEmpty() ? 0 : count, random -> {
            InkAlbum.Page writer = writers.get(random.nextInt(writers.size()));
            Hand hand = new Hand(random);
            Compositor compositor = new Compositor(layout, random);
            List<String> text = Stream.generate(() -> text(random))
                    .limit(TRIES)
                    .filter(labels -> labels.stream()
                            .allMatch(label -> GlyphKind.of(label) != GlyphKind.HANZI || writer.has(label)))
                    .findFirst()
                    .orElseGet(() -> text(random));
            for (String wanted : text) {
                if (GlyphKind.of(wanted) == GlyphKind.HANZI) {
                    String label = writer.has(wanted) ? wanted : writer.anyLabel(random);
                    compositor.add(label, writer.write(label));
                } else {
                    compositor.add(wanted, hand.write(wanted));
                }
            }
            return compositor;
        });
    }

    private List<KnownLine> lines(int count, Function<RandomGenerator, Compositor> write) {
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(line -> {
                    RandomGenerator random = new SplittableRandom((seed << Integer.SIZE) + line);
                    LabelledSample ink = write.apply(random).line("");
                    return KnownLine.of(
                            medium == Medium.INK
                                    ? ink
                                    : Pen.anyFor(0.8 * Compositor.SIZE, random).draw(ink, MARGIN));
                })
                .toList();
    }

    private List<String> text(RandomGenerator random) {
        boolean overlaid = layout == Layout.OVERLAID;
        Language language = !overlaid && random.nextInt(4) == 0 ? Language.ADDRESS : Language.GENERAL;
        return Labels.of(Bigram.of(language).babble(random.nextInt(2, overlaid ? 11 : 21), random));
    }
}
