package org.bihua.engine.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.Method;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.reference.Forms;
import org.bihua.engine.reference.Gb2312;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.synth.Hand;

/** Ink for tests, from the reference forms. */
final class Written {
    private static final Recognizer RECOGNIZER = Recognizer.of(Models.starter()).with(Method.MQDF);

    private Written() {}

    static List<Stroke> strokesOf(String label) {
        return Curves.placed(Forms.shipped().of(label).get(0).strokes(), 200, 30, 40);
    }

    static Ink neatly(String label) {
        return Ink.of(strokesOf(label));
    }

    /** The standard strokes, taken in this order. */
    static Ink inOrder(String label, int... order) {
        return Ink.of(Arrays.stream(order).mapToObj(strokesOf(label)::get).toList());
    }

    /** The same points as {@link #neatly}, without a lift of the pen. */
    static Ink inOneStroke(String label) {
        Ink neat = neatly(label);
        return Ink.of(List.of(Curves.through(IntStream.range(0, neat.writing().size())
                .boxed()
                .flatMapToDouble(unit -> DoubleStream.of(neat.x(unit), neat.y(unit)))
                .toArray())));
    }

    /** Random common hanzi by many imitated hands, each with the starter's candidates. */
    static List<ClassifiedGlyph> byHand(int count, long seed) {
        Random random = new Random(seed);
        List<String> labels = Gb2312.common();
        return Stream.generate(() -> labels.get(random.nextInt(labels.size())))
                .limit(count)
                .map(label -> {
                    Ink ink = Ink.of(new Hand(random).write(label));
                    return new ClassifiedGlyph(ink, ink.writing(), label, RECOGNIZER.classify(ink, ink.writing()));
                })
                .toList();
    }

    static List<Candidate> evenly(String... labels) {
        return Arrays.stream(labels)
                .map(label -> new Candidate(label, 0.9 / labels.length))
                .toList();
    }
}
