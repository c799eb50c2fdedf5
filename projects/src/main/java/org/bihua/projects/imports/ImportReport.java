package org.bihua.projects.imports;

import java.util.List;

/**
 * What an import did.
 *
 * @param added new samples
 * @param labelled samples that were in the project already, untouched by anyone, and have now got labels
 * @param known samples that were in the project already, and were left alone
 * @param glyphs the glyphs of the added and labelled samples
 * @param cancelled whether it was stopped early; what had been read by then is kept
 */
public record ImportReport(
        long added, long labelled, long known, long glyphs, List<Problem> problems, boolean cancelled) {
    public ImportReport {
        problems = List.copyOf(problems);
    }

    /** A file that could not be taken, in whole or in part. */
    public record Problem(String file, String cause) {}
}
