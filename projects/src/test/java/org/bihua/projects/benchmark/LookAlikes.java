package org.bihua.projects.benchmark;

import java.util.Comparator;
import java.util.List;
import org.bihua.engine.Models;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.sample.Medium;

/** Finds the character of a set that is most like another, by the starter's class means. */
record LookAlikes(Medium medium, List<String> labels) {
    String of(String label) {
        float[] mean = meanOf(label);
        return labels.stream()
                .filter(other -> !other.equals(label))
                .min(Comparator.comparingDouble(other -> Vectors.squaredDistance(mean, meanOf(other))))
                .orElseThrow();
    }

    private float[] meanOf(String label) {
        Classifier starter = Models.starter().of(medium).classifier();
        return starter.classes()
                .get(starter.typeOf(label).orElseThrow())
                .quadratic()
                .mean();
    }
}
