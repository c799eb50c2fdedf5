package org.bihua.projects.annotation;

import java.time.Instant;

/** Who set a boundary or a label, or confirmed a glyph. */
public sealed interface Provenance {
    /**
     * A model, by the round that made it; the starter is version 0.
     *
     * @param network the pretrained network that read beside it; empty if none did
     */
    record Model(int version, String network) implements Provenance {
        public Model(int version) {
            this(version, "");
        }
    }

    /** A file, by its name within what was imported; never an absolute path. */
    record Import(String file) implements Provenance {}

    record Person(String name, Instant time) implements Provenance {}

    /** A person who confirmed, without looking at each, all glyphs of at least this confidence. */
    record Bulk(Person person, float threshold) implements Provenance {}
}
