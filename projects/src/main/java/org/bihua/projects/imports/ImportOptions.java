package org.bihua.projects.imports;

import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;

/**
 * How files are taken.
 *
 * @param kind what the samples hold, where the files do not say
 * @param proposals whether labels in the files are another recognizer's output, still to be confirmed
 */
public record ImportOptions(SampleKind kind, Language language, boolean proposals) {
    public static final ImportOptions DEFAULT = new ImportOptions(SampleKind.AUTO, Language.GENERAL, false);
}
