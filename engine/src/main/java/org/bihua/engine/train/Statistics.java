package org.bihua.engine.train;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bihua.engine.features.Features;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Rounded;
import org.bihua.engine.numeric.Spectrum;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.support.BinaryFiles;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/** Each class's mean features and the pooled covariance within classes: all that LDA needs. */
@Internal
public final class Statistics {
    private static final int DIMENSIONS = 160;

    /** More samples than this do not improve the pooled covariance. */
    private static final int COVARIANCE_SAMPLES = 150_000;

    /** Shares of the work that are summed in a fixed order, so that the result does not depend on the cores. */
    private static final int SHARES = 16;

    /** Added to each variance, as a share of their mean: no direction is trusted to stay as quiet as it was. */
    static final double RIDGE = 0.3;

    /** Rounds a stored mean by far less than its own sampling error. */
    private static final int MEAN_STEPS = 31;

    private final List<String> labels;
    private final float[][] means;
    private final float[][] within;

    Statistics(List<String> labels, float[][] means, float[][] within) {
        this.labels = labels;
        this.means = means;
        this.within = within;
    }

    public static Statistics of(SampleBank bank) {
        List<String> labels = bank.labels();
        float[][] means = labels.parallelStream()
                .map(label -> Vectors.mean(bank.samples(label)))
                .toArray(float[][]::new);
        return new Statistics(labels, means, covariance(bank, labels, means));
    }

    /** The covariance of the samples about the given means of their classes. */
    static float[][] covariance(SampleBank bank, List<String> labels, float[][] means) {
        int perClass = Math.max(1, COVARIANCE_SAMPLES / bank.labels().size());
        int total = labels.stream()
                .mapToInt(label -> Math.min(perClass, bank.count(label)))
                .sum();
        List<float[][]> scatters = IntStream.range(0, SHARES)
                .parallel()
                .mapToObj(share -> {
                    List<float[]> offsets = new ArrayList<>();
                    for (int type = share; type < means.length; type += SHARES) {
                        for (float[] sample : bank.samples(labels.get(type), perClass)) {
                            offsets.add(Vectors.minus(sample, means[type]));
                        }
                    }
                    return Matrices.scatter(offsets.toArray(float[][]::new), Features.SIZE);
                })
                .toList();
        return scatters.stream()
                .reduce(
                        new float[Features.SIZE][Features.SIZE],
                        (sum, part) -> Matrices.blend(1, sum, 1.0 / total, part));
    }

    List<String> labels() {
        return labels;
    }

    float[][] means() {
        return means;
    }

    float[][] within() {
        return within;
    }

    float[][] steadiedWithin(double ridge) {
        return Matrices.plusDiagonal(within, ridge * Matrices.meanOfDiagonal(within));
    }

    /** Fisher's linear discriminants, as a matrix with one row for each feature. */
    float[][] discriminants(double ridge) {
        float[][] whitening = Matrices.whitening(steadiedWithin(ridge));
        float[] centre = Vectors.mean(means);
        float[][] offsets =
                Arrays.stream(means).map(mean -> Vectors.minus(mean, centre)).toArray(float[][]::new);
        float[][] between = Matrices.scatter(Matrices.times(offsets, whitening), Features.SIZE);
        return Matrices.times(
                whitening, Matrices.transposed(Spectrum.of(between, DIMENSIONS).vectors()));
    }

    /** The statistics of the starter's synthesised samples. */
    static Statistics ofStarter(Medium medium) {
        return BinaryFiles.readShipped(fileOf(medium), in -> {
            List<String> labels = in.readList(input -> input.readUTF());
            List<float[]> means = in.readList(input -> Rounded.read(input).values());
            return new Statistics(labels, means.toArray(float[][]::new), in.readMatrix());
        });
    }

    public static String fileOf(Medium medium) {
        return medium.name().toLowerCase(Locale.ROOT) + "-prior.bin";
    }

    public void write(BinaryOutput out) throws IOException {
        out.writeList(labels, (label, output) -> output.writeUTF(label));
        out.writeList(Arrays.asList(means), (mean, output) -> Rounded.of(mean, MEAN_STEPS)
                .write(output));
        out.writeMatrix(within);
    }
}
