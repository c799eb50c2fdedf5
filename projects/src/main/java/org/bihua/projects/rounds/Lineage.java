package org.bihua.projects.rounds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.bihua.projects.store.Database;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.TableRows;

/**
 * A project's active model and the rounds that led to it, to be carried to another project. Models then have the same
 * numbers in both.
 *
 * @param learned the dictionary entries that the last round learned, by label
 * @param version the round that trained the classifiers
 * @param model the last round's file
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Lineage(List<Round> rounds, Map<String, List<String>> learned, int version, byte[] model) {
    public static final Lineage STARTER = new Lineage(List.of(), Map.of(), ModelShelf.STARTER, new byte[0]);

    public static Lineage of(Database database) {
        ModelFile file = database.read(Activations::inUse);
        if (file.equals(ModelFile.STARTER)) {
            return STARTER;
        }
        // A damaged model must not be passed on.
        file.read(database.folder());
        return new Lineage(
                new RoundTable(database).withImported().subList(0, file.number()),
                database.read(TableRows::learned),
                file.version(),
                file.bytes(database.folder()));
    }

    /** Gives it to a project that has run no round. */
    public void install(Database database) {
        if (rounds.isEmpty()) {
            return;
        }
        ModelFile inUse = new ModelFile(rounds.size(), false, version);
        Path file = inUse.in(database.folder());
        try {
            Files.createDirectories(file.getParent());
            Files.write(file, model, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        } catch (IOException e) {
            throw ProjectException.cannotWrite(file, e);
        }
        database.run(db -> {
            rounds.forEach(round -> RoundTable.add(db, round, Math.min(round.number(), version)));
            Activations.add(db, inUse);
            TableRows.replaceLearned(db, learned);
        });
    }
}
