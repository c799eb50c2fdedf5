package org.bihua.projects.exports;

import java.util.Set;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.datasets.Version;
import org.bihua.projects.store.QueueQuery;
import org.jspecify.annotations.Nullable;

/**
 * What to export, and as what.
 *
 * @param version null for the project as it stands
 * @param splits none for all samples together; otherwise only these, each in a folder of its own if there are several
 * @param filter its order does not count; a character picks glyphs where they are written one by one, else samples
 * @param unconfirmed whether glyphs that nobody has confirmed are written too; in JSONL, which marks them, they always
 *     are
 */
public record ExportOptions(
        ExportFormat format, @Nullable Version version, Set<Split> splits, QueueQuery filter, boolean unconfirmed) {
    public ExportOptions {
        splits = Set.copyOf(splits);
    }

    /** All confirmed work, as it stands. */
    public static ExportOptions of(ExportFormat format) {
        return new ExportOptions(format, null, Set.of(), QueueQuery.ALL, false);
    }

    public ExportOptions ofVersion(@Nullable Version other) {
        return new ExportOptions(format, other, splits, filter, unconfirmed);
    }

    public ExportOptions inSplits(Set<Split> others) {
        return new ExportOptions(format, version, others, filter, unconfirmed);
    }

    public ExportOptions matching(QueueQuery other) {
        return new ExportOptions(format, version, splits, other, unconfirmed);
    }

    public ExportOptions withUnconfirmed(boolean wanted) {
        return new ExportOptions(format, version, splits, filter, wanted);
    }
}
