package org.bihua.engine.train;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.bihua.engine.classify.Calibration;
import org.bihua.engine.classify.CharacterClass;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Match;
import org.bihua.engine.classify.Method;
import org.bihua.engine.classify.Prototypes;
import org.bihua.engine.classify.Quadratic;
import org.bihua.engine.features.Features;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.support.Section;

/**
 * What quantising costs the compact classifier, and how large it is. Arguments: how many of the files are to test on,
 * and then CASIA {@code .pot} files, of which the first ones train.
 */
public final class QuantisationBenchmark {
    private static final Charset GBK = Charset.forName("GBK");

    private QuantisationBenchmark() {}

    public static void main(String[] args) throws IOException {
        int firstTest = args.length - Integer.parseInt(args[0]);
        SampleBank training = bankOf(Arrays.copyOfRange(args, 1, firstTest));
        List<Map.Entry<String, float[]>> test =
                bankOf(Arrays.copyOfRange(args, firstTest, args.length)).draw(Integer.MAX_VALUE);

        Classifier classifier =
                ClassifierTrainer.adapted(Medium.INK, training, 0, done -> {}).classifier();
        float[][] quantised = IntStream.range(0, classifier.classes().size())
                .boxed()
                .flatMap(type -> Arrays.stream(classifier.prototypes().of(type)))
                .toArray(float[][]::new);

        System.out.printf(
                Locale.ROOT,
                "Trained on %,d glyphs and tested on %,d: top-1 %.2f unquantised, %.2f quantised; %,d bytes%n",
                training.size(),
                test.size(),
                topOne(classifier, unquantised(classifier, training), test),
                topOne(classifier, quantised, test),
                compactBytesOf(classifier));
    }

    /** LVQ again with the same seed, since a classifier keeps only what is quantised. */
    private static float[][] unquantised(Classifier classifier, SampleBank training) {
        List<float[][]> points = classifier.classes().parallelStream()
                .map(known -> Matrices.times(training.samples(known.label()), classifier.projection()))
                .toList();
        return Lvq.prototypesOf(classifier.classes(), points, 0, done -> {});
    }

    private static double topOne(Classifier classifier, float[][] prototypes, List<Map.Entry<String, float[]>> test) {
        long right = test.parallelStream()
                .filter(sample ->
                        read(classifier, prototypes, sample.getValue()).equals(sample.getKey()))
                .count();
        return 100.0 * right / test.size();
    }

    /** As the compact method reads, but over every class. */
    private static String read(Classifier classifier, float[][] prototypes, float[] features) {
        List<CharacterClass> classes = classifier.classes();
        float[] point = Vectors.times(features, classifier.projection());
        float[] distances = new float[classes.size()];
        Arrays.fill(distances, Float.MAX_VALUE);
        for (int i = 0; i < prototypes.length; i++) {
            int type = i / Prototypes.PER_CLASS;
            distances[type] = Math.min(
                    distances[type], classes.get(type).handicap() * Vectors.squaredDistance(point, prototypes[i]));
        }
        Calibration calibration = classifier.calibration(Method.COMPACT);
        return Arrays.stream(Vectors.smallest(distances, Match.CANDIDATES))
                .boxed()
                .max(Comparator.comparingDouble(type ->
                        calibration.logOdds(distances[type]) + classes.get(type).logPrior()))
                .map(type -> classes.get(type).label())
                .orElseThrow();
    }

    /** The labels, the projection and the prototypes, as a model file holds them. */
    private static int compactBytesOf(Classifier classifier) {
        Quadratic none = Quadratic.of(new float[1], new float[0][]);
        List<CharacterClass> bare = classifier.classes().stream()
                .map(known -> new CharacterClass(known.label(), known.logPrior(), known.handicap(), none))
                .toList();
        Classifier compact = new Classifier(
                bare, classifier.projection(), classifier.prototypes(), Calibrator.calibrationsOf(classifier));
        return Section.of(() -> compact, Classifier::write).bytes().length;
    }

    private static SampleBank bankOf(String[] files) throws IOException {
        SampleBank bank = new SampleBank();
        for (String file : files) {
            ByteBuffer records =
                    ByteBuffer.wrap(Files.readAllBytes(Path.of(file))).order(ByteOrder.LITTLE_ENDIAN);
            while (records.hasRemaining()) {
                int start = records.position();
                String label = new String(new byte[] {records.get(start + 3), records.get(start + 2)}, GBK);
                Ink ink = inkAt(records.position(start + 6));
                bank.add(label, SampleBank.packed(Features.of(ink, ink.writing())));
                records.position(start + Short.toUnsignedInt(records.getShort(start)));
            }
        }
        return bank;
    }

    private static Ink inkAt(ByteBuffer record) {
        List<Stroke> strokes = new ArrayList<>();
        for (int left = record.getShort(); left > 0; left--) {
            int values = 0;
            while (record.getShort(record.position() + Short.BYTES * values) != -1) {
                values += 2;
            }
            float[] xy = new float[values];
            for (int i = 0; i < values; i++) {
                xy[i] = record.getShort();
            }
            record.getInt(); // The mark that ends a stroke.
            strokes.add(Stroke.of(xy));
        }
        return Ink.of(strokes);
    }
}
