package org.bihua.engine.structure;

import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;

/** A person's word that some of a labelled glyph's ink is the sub-structure of this name. */
public record ConfirmedPart(Handwriting handwriting, Region glyph, String label, String name, Region region) {}
