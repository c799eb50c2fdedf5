package org.bihua.engine.decode;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.bihua.engine.support.Lazy;

/** How much a pretrained network counts beside a model, in lines and in single glyphs. */
final class Fusion {
    /** What a path's score is made of when the network has seen the line. */
    static final List<Weight> OF_LINES = List.of(
            Weight.RECOGNITION,
            Weight.GEOMETRY,
            Weight.LANGUAGE,
            Weight.NETWORK_LABEL,
            Weight.NETWORK_GLYPH,
            Weight.EACH_GLYPH);

    static final List<Weight> OF_GLYPHS = List.of(Weight.CLASSIFIER_ALONE, Weight.NETWORK_ALONE);

    private final Map<String, Double> fitted;
    private final Supplier<Double> experience;

    /** The usual weights for a model of its experience stand in for any that were never fitted. */
    Fusion(MediumModel model) {
        fitted = model.fusion();
        experience = new Lazy<>(() -> Experience.of(model));
    }

    double get(Weight weight) {
        Double value = fitted.get(weight.name());
        return value != null ? value : weight.untrained + experience.get() * (weight.trained - weight.untrained);
    }

    float[] vectorOf(List<Weight> weights) {
        float[] values = new float[weights.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) get(weights.get(i));
        }
        return values;
    }

    boolean hearsLines() {
        return isHeard(Weight.NETWORK_LABEL);
    }

    boolean hearsGlyphs() {
        return isHeard(Weight.NETWORK_ALONE);
    }

    private boolean isHeard(Weight weight) {
        return fitted.getOrDefault(weight.name(), weight.trained) > 0;
    }

    /** The weights of a path's cues, given those that the model has for reading without the network. */
    Cues pathWeights(Cues own) {
        Cues weights = new Cues();
        for (Weight weight : OF_LINES) {
            weights = weights.plus(weight.shareOf(own).times(get(weight)));
        }
        return weights;
    }

    /** Each with its usual value for the starter, and for a well-trained model. The names are stored in model files. */
    enum Weight {
        // Factors on the model's own weights.
        RECOGNITION(0.5, 1),
        GEOMETRY(1, 1),
        LANGUAGE(1, 1),

        NETWORK_LABEL(0.7, 0.25),
        NETWORK_GLYPH(1.2, 0.3),
        /** Makes up for the network's votes, which are all below 0 and so would favour paths of few glyphs. */
        EACH_GLYPH(4, 1),

        CLASSIFIER_ALONE(0.6, 0.8),
        NETWORK_ALONE(0.5, 0.3);

        private final double untrained;
        private final double trained;

        Weight(double untrained, double trained) {
            this.untrained = untrained;
            this.trained = trained;
        }

        /** What 1 of this weight adds to the weights of a path's cues. */
        Cues shareOf(Cues own) {
            return switch (this) {
                case RECOGNITION -> own.only(Cue.Source.RECOGNITION);
                case GEOMETRY -> own.only(Cue.Source.GEOMETRY);
                case LANGUAGE -> own.only(Cue.Source.LANGUAGE);
                case NETWORK_LABEL -> new Cues().add(Cue.NETWORK_LABEL, 1);
                case NETWORK_GLYPH -> new Cues().add(Cue.NETWORK_GLYPH, 1);
                case EACH_GLYPH ->
                    new Cues().add(Cue.HANZI, 1).add(Cue.DIGIT, 1).add(Cue.PUNCTUATION, 1);
                case CLASSIFIER_ALONE, NETWORK_ALONE -> new Cues();
            };
        }
    }
}
