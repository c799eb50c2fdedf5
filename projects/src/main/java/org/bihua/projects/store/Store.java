package org.bihua.projects.store;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.bihua.projects.annotation.Provenance;

/** The parts of one open database. */
public record Store(
        Database database,
        Samples samples,
        SampleQueue queue,
        Journal journal,
        Catalogue catalogue,
        SampleIndex index) {
    /** Opens the store in a folder; {@code create} allows a missing or empty one. */
    public static Store open(Path folder, boolean create) {
        Database database = Database.open(folder, create);
        Catalogue catalogue = new Catalogue(database);
        SampleIndex index = new SampleIndex(database);
        return new Store(
                database,
                new Samples(database),
                new SampleQueue(database, index),
                new Journal(database, catalogue),
                catalogue,
                index);
    }

    public Intake intake(Action action, Provenance.Person by) {
        return new Intake(this, action, by);
    }

    /** Gives a project that has never held a sample its first ones, all or none. They are no step to undo. */
    public void furnish(Supplier<List<Arrival>> samples) {
        database.run(db -> {
            if (db.select("SELECT COUNT(*) FROM intake").mapTo(long.class).one() == 0) {
                catalogue.insert(db, Intake.create(db, null), samples.get());
            }
        });
    }
}
