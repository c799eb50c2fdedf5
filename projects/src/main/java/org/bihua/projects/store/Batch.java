package org.bihua.projects.store;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The samples of a project while one step of the journal changes any number of them. It ends with its transaction. */
public final class Batch {
    private final Handle db;
    private final Catalogue catalogue;
    private final Action action;
    private final Provenance.Person by;
    private final Set<Long> changed = new HashSet<>();
    private @Nullable Long step;
    private @Nullable Long intake;

    /** A sample is read and then changed, which need not fetch its row twice. */
    private SampleTable.@Nullable Row lastRead;

    Batch(Handle db, Catalogue catalogue, Action action, Provenance.Person by) {
        this.db = db;
        this.catalogue = catalogue;
        this.action = action;
        this.by = by;
    }

    /** A sample's annotation, without the cost of unpacking its ink. */
    public Optional<Annotation> annotation(long id) {
        return row(id).map(SampleTable.Row::annotation);
    }

    public Optional<Sample> sample(long id) {
        return row(id).map(row -> row.with(SampleTable.handwriting(db, id)));
    }

    /** The number of the sample with this {@link ContentKey}, if the project holds it. */
    public OptionalLong idOf(UUID key) {
        return catalogue.find(db, key).stream().mapToLong(SampleTable.Row::id).findAny();
    }

    public UUID keyOf(long id) {
        return row(id).orElseThrow(() -> SampleTable.missing(id)).key();
    }

    /** Gives a sample another annotation, and says whether that is a change. */
    public boolean put(long id, Annotation annotation) {
        SampleTable.Row row = row(id).orElseThrow(() -> SampleTable.missing(id));
        byte[] after = AnnotationCodec.encode(annotation);
        if (Arrays.equals(after, row.encoded())) {
            return false;
        }
        Journal.change(db, step(), row, after);
        changed.add(id);
        lastRead = null;
        return true;
    }

    /** Adds a sample unless the project holds its content, and returns its number either way. */
    public long add(Arrival arrival) {
        if (idOf(arrival.key).isEmpty()) {
            if (intake == null) {
                intake = Intake.create(db, step());
            }
            catalogue.insert(db, intake, List.of(arrival));
        }
        return idOf(arrival.key).orElseThrow();
    }

    /** The number of the step. Asking for it makes the step, even if no sample changes. */
    public long step() {
        if (step == null) {
            step = Journal.begin(db, action, by, null);
        }
        return step;
    }

    /** The transaction, for rows that belong to the step. */
    public Handle db() {
        return db;
    }

    /** A step that turns out to concern one sample names it, so that undo can show it. */
    void finish() {
        if (changed.size() == 1 && intake == null) {
            db.execute(
                    "UPDATE step SET sample_id = ? WHERE id = ?",
                    changed.iterator().next(),
                    step());
        }
    }

    private Optional<SampleTable.Row> row(long id) {
        if (lastRead == null || lastRead.id() != id) {
            lastRead = SampleTable.find(db, id).orElse(null);
        }
        return Optional.ofNullable(lastRead);
    }
}
