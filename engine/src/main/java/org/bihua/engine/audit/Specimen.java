package org.bihua.engine.audit;

import org.bihua.engine.features.Features;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Region;

/** Some ink and what it is said to be. It keeps only the ink's features, so that thousands fit in memory. */
public final class Specimen {
    private final Medium medium;
    private final float[] features;
    private final String label;

    private Specimen(Medium medium, float[] features, String label) {
        this.medium = medium;
        this.features = features;
        this.label = label;
    }

    /** The region must hold some ink. */
    public static Specimen of(Handwriting handwriting, Region region, String label) {
        return new Specimen(handwriting.medium(), Features.of(handwriting, region), label);
    }

    Medium medium() {
        return medium;
    }

    float[] features() {
        return features;
    }

    String label() {
        return label;
    }
}
