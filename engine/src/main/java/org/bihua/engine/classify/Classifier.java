package org.bihua.engine.classify;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/** Reads single glyphs of one medium from their features. Classes are numbered, and a number is called a type. */
@Internal
public final class Classifier {
    /** The methods that are distances of their own. The others build on the best of these. */
    public static final List<Method> METHODS = List.of(Method.BEST, Method.COMPACT, Method.MQDF);

    private static final int SHORTLIST = 30;
    private static final float PROTOTYPE_SHARE = 0.35f;

    private final List<CharacterClass> classes;
    private final float[][] projection;
    private final Prototypes prototypes;
    private final Map<Method, Calibration> calibrations;
    private final Map<String, Integer> types = new HashMap<>();

    public Classifier(
            List<CharacterClass> classes,
            float[][] projection,
            Prototypes prototypes,
            Map<Method, Calibration> calibrations) {
        this.classes = List.copyOf(classes);
        this.projection = projection;
        this.prototypes = prototypes;
        this.calibrations = new EnumMap<>(calibrations);
        for (int type = 0; type < classes.size(); type++) {
            types.put(classes.get(type).label(), type);
            types.putIfAbsent(Labels.folded(classes.get(type).label()), type);
        }
    }

    public Classifier calibrated(Map<Method, Calibration> newCalibrations) {
        return new Classifier(classes, projection, prototypes, newCalibrations);
    }

    public Match match(float[] features, Method method) {
        float[] point = Vectors.times(features, projection);
        return new Match(
                this, METHODS.contains(method) ? method : Method.BEST, point, prototypes.nearest(point, SHORTLIST));
    }

    public List<CharacterClass> classes() {
        return classes;
    }

    /** The LDA matrix, with one row for each feature. */
    public float[][] projection() {
        return projection;
    }

    public Prototypes prototypes() {
        return prototypes;
    }

    public Calibration calibration(Method method) {
        return Objects.requireNonNull(calibrations.get(method));
    }

    /** The class of a label, or else of its form in the other width. */
    public OptionalInt typeOf(String label) {
        Integer type = types.containsKey(label) ? types.get(label) : types.get(Labels.folded(label));
        return type == null ? OptionalInt.empty() : OptionalInt.of(type);
    }

    float distance(float[] point, int type, Method method) {
        CharacterClass known = classes.get(type);
        return known.handicap()
                * switch (method) {
                    case COMPACT -> prototypes.distance(point, type);
                    case MQDF -> known.quadratic().distance(point);
                    case BEST, STRUCTURAL, CODE ->
                        PROTOTYPE_SHARE * prototypes.distance(point, type)
                                + (1 - PROTOTYPE_SHARE) * known.quadratic().distance(point);
                };
    }

    public static Classifier read(BinaryInput in) throws IOException {
        Map<Method, Calibration> calibrations = new EnumMap<>(Method.class);
        for (int left = in.readInt(); left > 0; left--) {
            calibrations.put(Method.valueOf(in.readUTF()), Calibration.read(in));
        }
        return new Classifier(in.readList(CharacterClass::read), in.readMatrix(), Prototypes.read(in), calibrations);
    }

    public void write(BinaryOutput out) throws IOException {
        out.writeList(calibrations.keySet(), (method, output) -> {
            output.writeUTF(method.name());
            calibration(method).write(output);
        });
        out.writeList(classes, CharacterClass::write);
        out.writeMatrix(projection);
        prototypes.write(out);
    }
}
