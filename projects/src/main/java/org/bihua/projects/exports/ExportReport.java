package org.bihua.projects.exports;

import java.util.List;
import java.util.Map;
import org.bihua.projects.datasets.Split;

/**
 * What an export holds and what it lacks: the facts of its data card.
 *
 * @param synthesised how many of the samples a program wrote
 * @param splits samples
 * @param classes glyphs by label
 * @param writers samples; the empty name stands for those whose writer is not known
 * @param sources samples by file, or by folder where the files are too many; the empty name is the writing pad
 * @param confirmedInBulk those of the people's confirmations that were made by a threshold, unseen
 * @param transcribedBy lines that are written as a given text, without glyphs
 */
public record ExportReport(
        long samples,
        long lines,
        long glyphs,
        long synthesised,
        Map<Split, Long> splits,
        Map<String, Long> classes,
        Map<String, Long> writers,
        Map<String, Long> sources,
        Credits labelledBy,
        Credits boundedBy,
        Credits confirmedBy,
        long confirmedInBulk,
        Credits transcribedBy,
        List<Loss> losses) {
    public boolean empty() {
        return samples == 0;
    }
}
