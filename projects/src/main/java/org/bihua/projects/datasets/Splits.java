package org.bihua.projects.datasets;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.store.VersionRows;

/**
 * Gives each sample its split: its writer's, or else one that follows from its content.
 *
 * @param last the last sample whose writer has been placed
 * @param inheritedLast the last sample that a round saw before the project had splits. Of those samples, only the ones
 *     that it held out may judge, since its model has learned the others.
 * @param inheritedBySample whether that round held out single samples, whoever wrote them
 */
record Splits(Map<String, Placing> writers, long last, long inheritedLast, boolean inheritedBySample) {
    /** Validation and test each take one in so many of the samples that have no writer. */
    static final int ONE_IN = 20;

    /** As in {@code 1011-07.png}, the way CASIA names a writer's pages. */
    private static final Pattern WRITER_IN_NAME = Pattern.compile("(?:^|/)([^/_-]+)[_-][^/]*$");

    Member member(VersionRows.Row row) {
        String writer = writerOf(row.id(), row.origin());
        return new Member(
                row.id(), row.key(), row.origin(), writer, splitOf(row, writer), row.medium(), row.annotation());
    }

    /** PAGE XML names no writer. A file that is named after a known one must not be tested on as a stranger's. */
    private String writerOf(long id, Origin origin) {
        if (!origin.writer().isEmpty()) {
            return origin.writer();
        }
        Matcher name = WRITER_IN_NAME.matcher(origin.source());
        Placing named = name.find() ? writers.get(name.group(1)) : null;
        return named != null && id > named.knownAfter() ? name.group(1) : "";
    }

    private Split splitOf(VersionRows.Row row, String writer) {
        // Synthesised writing is the starter's own, and says nothing about how real writing is read.
        if (row.origin().synthesised()) {
            return Split.TRAIN;
        }
        boolean inherited = row.id() <= inheritedLast;
        Placing placing = writers.get(writer);
        if (placing != null && !(inherited && inheritedBySample)) {
            return placing.split();
        }
        long hash = row.key().getLeastSignificantBits();
        return inherited ? draw(Math.floorMod(hash, 2 * ONE_IN), ONE_IN) : draw(Math.floorMod(hash, ONE_IN), 1);
    }

    private static Split draw(int lot, int lotOfTest) {
        if (lot == 0) {
            return Split.VALIDATION;
        }
        return lot == lotOfTest ? Split.TEST : Split.TRAIN;
    }

    /**
     * A writer's split.
     *
     * @param knownAfter the last sample that had its split before the writer was known, and so keeps it
     */
    record Placing(Split split, long knownAfter) {
        /** Marks a writer who was placed as an earlier round had it. */
        static final long INHERITED = -1;
    }
}
