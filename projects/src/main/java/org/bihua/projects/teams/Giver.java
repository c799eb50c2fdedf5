package org.bihua.projects.teams;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.rounds.Lineage;
import org.bihua.projects.store.Database;
import org.bihua.projects.store.PackedRow;
import org.bihua.projects.store.PackedSample;
import org.bihua.projects.store.Store;
import org.bihua.projects.teams.TeamException.Reason;

/** Picks samples and hands them out. The project keeps each as it was given, to merge the return against. */
final class Giver {
    private final Store store;

    Giver(Store store) {
        this.store = store;
    }

    long[] samplesOf(Share share) {
        Map<Long, Boolean> given = store.database().read(db -> HandOutTable.given(db, share.person()));
        return Arrays.stream(store.queue().ids(share.query()))
                .filter(id -> switch (share.pick()) {
                    case NEW -> !given.containsKey(id);
                    case OVERLAP -> !given.getOrDefault(id, true);
                    case ANY -> true;
                })
                .limit(Math.max(0, share.limit()))
                .sorted()
                .toArray();
    }

    HandOut handOut(Share share, Lineage lineage, Provenance.Person by, Path file, DoubleConsumer progress) {
        if (share.person().isEmpty()) {
            throw new TeamException(Reason.NO_NAME, "Name the person whom the samples are for.");
        }
        long[] ids = samplesOf(share);
        if (ids.length == 0) {
            throw new TeamException(Reason.NOTHING_TO_HAND_OUT, "There is no such sample to hand out.");
        }
        HandOut handOut = new HandOut(UUID.randomUUID(), share.person(), by.name(), by.time(), ids.length);
        Database database = store.database();
        long lastStep = database.read(HandOutTable::lastStep);
        List<HandOutTable.Base> bases = new ArrayList<>();
        try {
            TeamFile.HAND_OUT.write(file, out -> {
                new HandOutFile.Head(handOut, database.read(PackedRow::edited), lineage).write(out);
                for (long id : ids) {
                    progress.accept((double) bases.size() / ids.length);
                    PackedSample sample = database.read(db -> PackedSample.of(db, id));
                    HandOutFile.write(sample, out);
                    bases.add(new HandOutTable.Base(id, sample.annotation()));
                }
                // Before the file appears: work on a hand-out that the project did not know could never be merged.
                database.run(db -> HandOutTable.add(db, handOut, lastStep, bases));
            });
        } catch (RuntimeException e) {
            if (bases.size() == ids.length) {
                database.run(db -> HandOutTable.remove(db, handOut.id()));
            }
            throw e;
        }
        return handOut;
    }
}
