package org.bihua.projects.store;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Sample;

/** Reads samples, and stores the model's proposals for them. People's changes go through the {@link Journal}. */
public final class Samples {
    private final Database database;

    public Samples(Database database) {
        this.database = database;
    }

    public Sample get(long id) {
        return find(id).orElseThrow(() -> SampleTable.missing(id));
    }

    public Optional<Sample> find(long id) {
        return database.read(db -> SampleTable.find(db, id).map(row -> row.with(SampleTable.handwriting(db, id))));
    }

    /** Those of the samples that the project holds, in one query. */
    public List<Sample> findAll(Collection<Long> ids) {
        return database.read(
                db -> db.createQuery("SELECT s.*, h.content FROM sample s LEFT JOIN handwriting h ON h.id = s.id"
                                + " WHERE s.id = ANY(?) AND " + SampleTable.PRESENT)
                        .bind(0, ids.toArray(Long[]::new))
                        .map((row, context) -> new Sample(
                                row.getLong("id"),
                                SampleTable.originOf(row),
                                HandwritingCodec.decode(row.getBytes("content")),
                                AnnotationCodec.decode(row.getBytes("annotation"))))
                        .list());
    }

    /** Goes through the steps that have changed a sample and are not undone, the oldest first. */
    public void forEachChange(long id, Consumer<Change> action) {
        database.read(db -> ChangeTable.forEach(
                db,
                id,
                (step, states) -> action.accept(new Change(
                        step, AnnotationCodec.decode(states.before()), AnnotationCodec.decode(states.after())))));
    }

    /**
     * Stores new proposals, except where the sample has changed since they were made. They are no step of the journal:
     * a model's proposals are nobody's work, and can be made again.
     */
    public void propose(List<Proposal> proposals) {
        database.run(db -> {
            for (Proposal proposal : proposals) {
                SampleTable.find(db, proposal.sample())
                        .filter(row -> row.annotation().equals(proposal.before()))
                        .ifPresent(row -> SampleTable.annotate(db, row, AnnotationCodec.encode(proposal.after())));
            }
        });
    }

    /** A new annotation for a sample, and the one that it was made from. */
    public record Proposal(long sample, Annotation before, Annotation after) {}

    /** What one step did to one sample. */
    public record Change(Step step, Annotation before, Annotation after) {}
}
