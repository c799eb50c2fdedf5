package org.bihua.projects.rounds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.bihua.engine.Models;
import org.bihua.projects.datasets.Datasets;
import org.bihua.projects.rounds.ModelException.Reason;
import org.bihua.projects.store.Database;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.tables.CurrentTables;
import org.jdbi.v3.core.Handle;

/**
 * The models that a project keeps, and the choice of the active one. A change of model reads the unconfirmed samples
 * again; to cancel that from its progress leaves the new model active.
 */
public final class ModelShelf {
    /** The number of the model that ships. */
    public static final int STARTER = 0;

    private final Database database;
    private final Path project;
    private final RoundTable table;
    private final Datasets datasets;
    private final CurrentTables tables;
    private final ActiveModel active;

    ModelShelf(Database database, Datasets datasets, CurrentTables tables, ActiveModel active) {
        this.database = database;
        this.project = database.folder();
        this.table = new RoundTable(database);
        this.datasets = datasets;
        this.tables = tables;
        this.active = active;
    }

    /** Empty for a round of an earlier release, or of the project that handed this one out. */
    public Optional<RoundDetails> detailsOf(int round) {
        return table.detailsOf(round, datasets::allVersions);
    }

    /** The round whose parts and codes are in use: a later one than the active model, if that one lost to it. */
    public int partsAndCodesFrom() {
        return active.file().number();
    }

    /** The starter, and then the others by number. */
    public List<StoredModel> models() {
        int version = active.file().version();
        Map<Integer, String> imported = table.imported();
        Stream<StoredModel> kept = table.withImported().stream()
                .map(round -> new StoredModel(
                        round.number(),
                        round.started(),
                        imported.getOrDefault(round.number(), ""),
                        bytesOf(round.number()),
                        round.number() == version))
                .filter(model -> model.active() || fileOf(model.number()).isPresent());
        return Stream.concat(Stream.of(new StoredModel(STARTER, Instant.EPOCH, "", 0, version == STARTER)), kept)
                .toList();
    }

    /** Activates all that a round trained, whatever it scored, with the parts and codes that it learned. */
    public void use(int number, DoubleConsumer progress) {
        active.inTurn(() -> {
            ModelFile file = fileOf(number).orElseThrow(() -> noSuchModel(number));
            if (!file.equals(active.file())) {
                change(file, db -> Activations.add(db, file), progress);
            }
            return file;
        });
    }

    /** The model that {@link #rollBack} would return to. */
    public OptionalInt previous() {
        return earlier().stream().mapToInt(entry -> entry.file().version()).findAny();
    }

    /** Returns to what was in use before the active model, and gives its number. Called again, it goes further back. */
    public int rollBack(DoubleConsumer progress) {
        return active.inTurn(() -> {
            Activations.Entry entry = earlier()
                    .orElseThrow(() ->
                            new ModelException(Reason.NOTHING_BEFORE, "There is no earlier model to roll back to."));
            change(entry.file(), db -> Activations.returnTo(db, entry), progress);
            return entry.file().version();
        });
    }

    /** Writes a model with the project's tables to one file, which reads as the project does when that is active. */
    public void export(int number, Path file) {
        Models models;
        if (number == active.file().version()) {
            models = active.proposer().models();
        } else {
            Models stored =
                    fileOf(number).orElseThrow(() -> noSuchModel(number)).read(project);
            models = CurrentTables.with(
                    tables.having(LearnedCodes.in(stored.codes()).entries()), stored);
        }
        try {
            requireFree(file);
            models.write(file);
        } catch (IOException e) {
            throw ProjectException.cannotWrite(file, e);
        }
    }

    /** Keeps a copy of a model file, activates it, and gives its number. The project's tables stay as they are. */
    public int importFile(Path file, DoubleConsumer progress) {
        return active.inTurn(() -> {
            Models models = readForeign(file, "");
            ModelFile copy = ModelFile.whole(table.nextNumber());
            ModelFile.deleteAll(project, copy.number());
            copy.write(project, models);
            active.change(copy, models, Optional.of(LearnedCodes.in(models.codes())), db -> {
                RoundTable.addImported(db, copy.number(), String.valueOf(file.getFileName()));
                Activations.add(db, copy);
            });
            active.refresh(progress);
            return copy.number();
        });
    }

    /** Deletes a model's files. Its round stays on record, with the version and the seed that trained it. */
    public void drop(int number) {
        active.inTurn(() -> {
            ModelFile inUse = active.file();
            if (number == STARTER) {
                throw new ModelException(Reason.IN_USE, "The starter is part of Bihua Studio, and cannot be dropped.");
            }
            if (number == inUse.version() || number == inUse.number()) {
                String what = number == inUse.version() ? "Model %d is" : "The parts and codes of model %d are";
                throw new ModelException(Reason.IN_USE, what.formatted(number) + " in use. Use another model first.");
            }
            if (bytesOf(number) == 0) {
                throw noSuchModel(number);
            }
            ModelFile.deleteAll(project, number);
            return number;
        });
    }

    /** The file of all that a round trained. Earlier releases kept none of a round that was not activated. */
    Optional<ModelFile> fileOf(int number) {
        if (number == STARTER) {
            return Optional.of(ModelFile.STARTER);
        }
        return table.find(number).flatMap(round -> Stream.of(ModelFile.setAside(number), ModelFile.whole(number))
                .filter(file -> file.existsIn(project) && (file.trained() || round.activated()))
                .findFirst());
    }

    private void change(ModelFile file, Consumer<Handle> record, DoubleConsumer progress) {
        Models models = file.read(project);
        LearnedCodes codes = LearnedCodes.in(models.codes());
        // The files of earlier releases have no codes of their own.
        boolean lacksCodes = codes.entries().isEmpty()
                && table.find(file.number()).filter(round -> round.glyphs() > 0).isPresent()
                && detailsOf(file.number()).isEmpty();
        active.change(file, models, lacksCodes ? Optional.empty() : Optional.of(codes), record);
        active.refresh(progress);
    }

    private Optional<Activations.Entry> earlier() {
        ModelFile inUse = active.file();
        return database.read(Activations::latestFirst).stream()
                .filter(entry -> !entry.file().equals(inUse) && entry.file().existsIn(project))
                .findFirst();
    }

    private long bytesOf(int number) {
        return ModelFile.whole(number).in(project).toFile().length()
                + ModelFile.setAside(number).in(project).toFile().length();
    }

    /** An export replaces nothing but an earlier export. */
    private void requireFree(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new ModelException(Reason.BAD_FILE, file + " is in no folder that exists.");
        }
        if (folder.toRealPath().startsWith(project.toRealPath())) {
            throw new ModelException(Reason.BAD_FILE, file + " is inside the project. Export to another folder.");
        }
        if (Files.exists(file)) {
            readForeign(file, ", so it is not replaced");
        }
    }

    private static Models readForeign(Path file, String consequence) {
        try {
            return Models.readWhole(file);
        } catch (IOException e) {
            throw new ModelException(Reason.BAD_FILE, e.getMessage() + consequence, e);
        }
    }

    private static ModelException noSuchModel(int number) {
        return new ModelException(Reason.NO_SUCH_MODEL, "The project keeps no model " + number + ".");
    }
}
