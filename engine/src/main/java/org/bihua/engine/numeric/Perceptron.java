package org.bihua.engine.numeric;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/** A perceptron with one hidden layer that answers yes or no. Trained on log loss, so its answers are log odds. */
@Internal
public final class Perceptron {
    private static final int HIDDEN = 48;
    private static final double RATE = 0.01;
    private static final int MAX_EPOCHS = 12;
    private static final int MAX_STEPS = 1_500_000;

    /** One row for each input. */
    private final float[][] weights;

    private final float[] biases;
    private final float[] outputs;
    private float outputBias;

    private Perceptron(float[][] weights, float[] biases, float[] outputs, float outputBias) {
        this.weights = weights;
        this.biases = biases;
        this.outputs = outputs;
        this.outputBias = outputBias;
    }

    /** A perceptron that has learned nothing, and answers about even odds. */
    public static Perceptron untrained(int inputs) {
        Random random = new Random(inputs);
        float[][] weights = new float[inputs][HIDDEN];
        float[] outputs = new float[HIDDEN];
        for (int unit = 0; unit < HIDDEN; unit++) {
            for (float[] row : weights) {
                row[unit] = (float) (random.nextGaussian() * Math.sqrt(2.0 / inputs));
            }
            outputs[unit] = (float) (random.nextGaussian() / HIDDEN);
        }
        return new Perceptron(weights, new float[HIDDEN], outputs, 0);
    }

    public double logOdds(float[] input) {
        return Vectors.dot(hidden(input), outputs) + outputBias;
    }

    /** A copy that has gone on learning from these examples, by gradient descent with a rate that falls to zero. */
    public Perceptron trainedOn(List<Example> examples) {
        Perceptron copy = new Perceptron(
                Arrays.stream(weights).map(float[]::clone).toArray(float[][]::new),
                biases.clone(),
                outputs.clone(),
                outputBias);
        Random random = new Random(examples.size());
        long steps = Math.min(MAX_STEPS, (long) MAX_EPOCHS * examples.size());
        for (long step = 0; step < steps; step++) {
            copy.learn(examples.get(random.nextInt(examples.size())), RATE * (steps - step) / steps);
        }
        return copy;
    }

    private float[] hidden(float[] input) {
        float[] hidden = biases.clone();
        Vectors.addCombination(hidden, input, weights);
        for (int unit = 0; unit < hidden.length; unit++) {
            hidden[unit] = Math.max(0, hidden[unit]);
        }
        return hidden;
    }

    private void learn(Example example, double rate) {
        float[] hidden = hidden(example.input);
        double answer = LogSpace.probability(Vectors.dot(hidden, outputs) + outputBias);
        float step = (float) (rate * ((example.yes ? 1 : 0) - answer));
        float[] blame = new float[hidden.length];
        for (int unit = 0; unit < hidden.length; unit++) {
            blame[unit] = hidden[unit] > 0 ? step * outputs[unit] : 0;
        }
        Vectors.addScaled(outputs, step, hidden);
        outputBias += step;
        Vectors.addScaled(biases, 1, blame);
        for (int i = 0; i < weights.length; i++) {
            Vectors.addScaled(weights[i], example.input[i], blame);
        }
    }

    public static Perceptron read(BinaryInput in) throws IOException {
        return new Perceptron(in.readMatrix(), in.readFloats(), in.readFloats(), in.readFloat());
    }

    public void write(BinaryOutput out) throws IOException {
        out.writeMatrix(weights);
        out.writeFloats(biases);
        out.writeFloats(outputs);
        out.writeFloat(outputBias);
    }

    /** An input and its right answer. */
    public static final class Example {
        private final float[] input;
        private final boolean yes;

        public Example(float[] input, boolean yes) {
            this.input = input;
            this.yes = yes;
        }
    }
}
