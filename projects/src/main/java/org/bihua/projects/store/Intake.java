package org.bihua.projects.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.bihua.projects.annotation.Provenance;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Brings samples in, batch by batch, as one step of the journal. If nothing is new, there is no step. */
public final class Intake implements AutoCloseable {
    private static final long NOT_BEGUN = 0;

    private final Database database;
    private final Catalogue catalogue;
    private final Journal journal;
    private final SampleIndex index;
    private final Action action;
    private final Provenance.Person by;
    private long step = NOT_BEGUN;
    private long id;

    Intake(Store store, Action action, Provenance.Person by) {
        this.database = store.database();
        this.catalogue = store.catalogue();
        this.journal = store.journal();
        this.index = store.index();
        this.action = action;
        this.by = by;
    }

    /** Stores one batch in one transaction, and says what became of it. */
    public Outcome take(List<Arrival> batch) {
        if (batch.isEmpty()) {
            return Outcome.NOTHING;
        }
        // Loading may take seconds, for which edits need not wait.
        catalogue.index();
        return database.write(db -> {
            Map<UUID, Arrival> fresh = new LinkedHashMap<>();
            Outcome outcome = Outcome.NOTHING;
            for (Arrival arrival : batch) {
                Optional<SampleTable.Row> stored = catalogue.find(db, arrival.key);
                if (stored.isEmpty()) {
                    fresh.merge(arrival.key, arrival, Intake::worthMore);
                } else if (Catalogue.yieldsTo(db, stored.get(), arrival.standing)) {
                    begin(db);
                    Journal.dropUndone(db);
                    Journal.changeInGrowingStep(db, step, stored.get(), arrival.annotation);
                    outcome = outcome.plus(new Outcome(0, 1, arrival.summary.glyphs()));
                }
            }
            if (!fresh.isEmpty()) {
                begin(db);
                catalogue.insert(db, id, fresh.values());
            }
            long glyphs = fresh.values().stream()
                    .mapToLong(arrival -> arrival.summary.glyphs())
                    .sum();
            return outcome.plus(new Outcome(fresh.size(), 0, glyphs));
        });
    }

    @Override
    public void close() {
        journal.end(step);
        if (action == Action.IMPORT) {
            index.store();
        }
    }

    static long create(Handle db, @Nullable Long step) {
        return db.createUpdate("INSERT INTO intake (step_id) VALUES (?)")
                .bind(0, step)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }

    private void begin(Handle db) {
        if (step == NOT_BEGUN) {
            step = journal.beginGrowing(db, action, by);
            id = create(db, step);
        }
    }

    private static Arrival worthMore(Arrival first, Arrival second) {
        return second.standing.compareTo(first.standing) > 0 ? second : first;
    }

    /** How many samples were added, how many stored ones got labels, and the glyphs of both. */
    public record Outcome(long added, long labelled, long glyphs) {
        public static final Outcome NOTHING = new Outcome(0, 0, 0);

        public Outcome plus(Outcome other) {
            return new Outcome(added + other.added, labelled + other.labelled, glyphs + other.glyphs);
        }
    }
}
