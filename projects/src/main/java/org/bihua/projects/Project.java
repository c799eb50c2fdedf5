package org.bihua.projects;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.bihua.engine.Models;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.decode.Explanation;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.TextLine;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.datasets.Datasets;
import org.bihua.projects.edit.BulkEdits;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.edit.EditRefusedException;
import org.bihua.projects.edit.Editor;
import org.bihua.projects.exports.Export;
import org.bihua.projects.exports.ExportException;
import org.bihua.projects.exports.ExportOptions;
import org.bihua.projects.exports.ExportReport;
import org.bihua.projects.history.History;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportPreview;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.projects.imports.ImportReport;
import org.bihua.projects.imports.Importer;
import org.bihua.projects.imports.Previewer;
import org.bihua.projects.proof.Proof;
import org.bihua.projects.quality.Outliers;
import org.bihua.projects.quality.Suspects;
import org.bihua.projects.rounds.ModelShelf;
import org.bihua.projects.rounds.Round;
import org.bihua.projects.rounds.RoundProgress;
import org.bihua.projects.rounds.RoundSettings;
import org.bihua.projects.rounds.Rounds;
import org.bihua.projects.safety.Safety;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.Arrival;
import org.bihua.projects.store.Intake;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.ProjectFolder;
import org.bihua.projects.store.QueueEntry;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.store.SampleQueue;
import org.bihua.projects.store.Status;
import org.bihua.projects.store.Step;
import org.bihua.projects.store.Store;
import org.bihua.projects.tables.CurrentTables;
import org.bihua.projects.tables.Tables;
import org.bihua.projects.tables.Workbench;
import org.bihua.projects.teams.Teams;

/**
 * One folder of samples, their annotations, the journal of edits and the trained models. There is no Save: a change is
 * on the disk when its call returns. Safe to share between threads; every call blocks, and edits go on while an import
 * or a round runs. Any call may throw a {@link ProjectException}, whose message is meant for the user.
 */
public final class Project implements AutoCloseable {
    private final Store store;
    private final CurrentTables tables;
    private final Datasets datasets;
    private final Rounds rounds;
    private final Workbench workbench;
    private final Editor editor;
    private final Suspects suspects;
    private final Teams teams;
    private volatile String person = System.getProperty("user.name", "");

    private Project(Store store) {
        this.store = store;
        this.tables = new CurrentTables(store);
        this.datasets = new Datasets(store, this::signature);
        this.rounds = new Rounds(store, tables, datasets);
        this.workbench = new Workbench(store, tables, this::models, this::signature);
        this.editor = new Editor(store.journal(), rounds::active);
        this.suspects = new Suspects(store, this::signature);
        this.teams = new Teams(store, rounds::active, this::signature);
        teams.received().ifPresent(handOut -> person = handOut.person());
    }

    public static boolean existsIn(Path folder) {
        return ProjectFolder.holdsProject(folder);
    }

    /** Opens a project that exists. */
    public static Project open(Path folder) {
        return open(Store.open(folder, false), project -> {});
    }

    /** Opens a project, making it first if the folder is missing or empty. */
    public static Project openOrCreate(Path folder) {
        return open(Store.open(folder, true), project -> {});
    }

    /** Opens the sample project, synthesising it first (a few seconds) if the folder is missing or empty. */
    public static Project openSample(Path folder) {
        return open(
                Store.open(folder, true),
                project -> project.store.furnish(() -> SampleProject.samples(project.rounds.active())));
    }

    private static Project open(Store store, Consumer<Project> preparation) {
        try {
            Project project = new Project(store);
            preparation.accept(project);
            return project;
        } catch (RuntimeException e) {
            store.database().close();
            throw e;
        }
    }

    public Path folder() {
        return store.database().folder();
    }

    /** Names the person whom later edits are credited to. At first that is the name of the system account. */
    public void workAs(String name) {
        person = name;
    }

    /** The name that edits are credited to. */
    public String person() {
        return person;
    }

    /** Counts that cost nothing to ask for. */
    public Status status() {
        return store.queue().status();
    }

    /** One page of the queue. */
    public List<QueueEntry> queue(QueueQuery query, long offset, int limit) {
        return store.queue().page(query, offset, limit);
    }

    /** The length of the queue. */
    public long count(QueueQuery query) {
        return store.queue().count(query);
    }

    /** What else the queue can tell: its writers and sources, and the next doubt. */
    public SampleQueue browse() {
        return store.queue();
    }

    /** What the queue now shows of one sample. */
    public QueueEntry entry(long sample) {
        return store.queue().entry(sample);
    }

    public Sample sample(long id) {
        return store.samples().get(id);
    }

    /**
     * Makes an edit, and returns the sample as it now stands.
     *
     * @throws EditRefusedException if the edit makes no sense; nothing has changed then
     */
    public Sample apply(long sample, Edit edit) {
        return editor.apply(sample, edit, signature());
    }

    /** Where many glyphs are changed in one step. */
    public BulkEdits bulk() {
        return new BulkEdits(store, editor, this::signature);
    }

    /** Where glyphs are gathered by character, sub-structure or confused pair. */
    public Proof proof() {
        return new Proof(store, tables::get);
    }

    /** Where a glyph's earlier states are found. */
    public History history() {
        return new History(store.samples());
    }

    /** Keeps ink from the writing pad as a sample, with the model's proposals. */
    public Sample add(Ink ink, Layout layout) {
        Provenance.Person by = signature();
        Annotation read = rounds.active().propose(ink, List.of(new TextLine(ink.writing(), layout)), Language.GENERAL);
        try (Intake intake = store.intake(Action.WRITE, by)) {
            intake.take(List.of(new Arrival(new Origin("", 0, by.name(), false), ink, read)));
            return sample(store.catalogue().idOf(ink));
        }
    }

    /** Takes back the last step, if there is one, and returns it. */
    public Optional<Step> undo() {
        return store.journal().undo();
    }

    public Optional<Step> redo() {
        return store.journal().redo();
    }

    /** The step that {@link #undo} would take back. */
    public Optional<Step> nextUndo() {
        return store.journal().nextUndo();
    }

    public Optional<Step> nextRedo() {
        return store.journal().nextRedo();
    }

    /** A glyph's candidates, best first: the stored ones, or the active model's if it has none. */
    public List<Candidate> candidates(Sample sample, AnnotatedGlyph glyph) {
        return glyph.candidates().isEmpty()
                ? rounds.active().recognizer().classify(sample.handwriting(), glyph.region())
                : glyph.candidates();
    }

    /** The best readings of a line that agree with what has been fixed in it. */
    public List<Reading> readings(Sample sample, int line, int limit) {
        return editor.readings(sample, line, limit);
    }

    /** Why the model reads a line as it does. */
    public Explanation explain(Sample sample, int line) {
        return editor.explain(sample, line);
    }

    /** Imports files, folders and zips as one step. A bad file is reported, and the rest go on. */
    public ImportReport importFiles(List<Path> paths, ImportOptions options, ImportProgress progress) {
        return new Importer(store, rounds::active, options, progress).run(paths, signature());
    }

    /** What {@link #importFiles} would do. It stores nothing. */
    public ImportPreview previewImport(List<Path> paths, ImportOptions options, ImportProgress progress) {
        return new Previewer(store, options, progress).run(paths);
    }

    /** The project as a data set: its splits, its frozen versions and its texts. */
    public Datasets datasets() {
        return datasets;
    }

    /**
     * Writes a data set into a folder that is missing or empty. It appears whole, or not at all: the progress may throw
     * to cancel.
     *
     * @throws ExportException if the place is taken, or there is nothing to write
     */
    public ExportReport export(ExportOptions options, Path out, DoubleConsumer progress) {
        return new Export(datasets, status().samples(), options, progress).writeTo(out);
    }

    /** What {@link #export} would write and lose. */
    public ExportReport previewExport(ExportOptions options, DoubleConsumer progress) {
        return new Export(datasets, status().samples(), options, progress).preview();
    }

    /** Runs a round. If it is cancelled before the new model is active, it throws {@code CancellationException}. */
    public Round train(RoundProgress progress) {
        return train(RoundSettings.USUAL, progress);
    }

    /** The same, on a version, with a seed, or for one medium. */
    public Round train(RoundSettings settings, RoundProgress progress) {
        teams.received().ifPresent(handOut -> rounds.requireAsMuchAsBefore(handOut.time()));
        return rounds.run(settings, progress);
    }

    /** The rounds so far, oldest first. */
    public List<Round> rounds() {
        return rounds.all();
    }

    /** Where models are chosen, rolled back, exported, imported and dropped. */
    public ModelShelf shelf() {
        return rounds.shelf();
    }

    /** The round that made the active model, or 0 for the starter. */
    public int modelVersion() {
        return rounds.activeVersion();
    }

    /** The tables as they stand: the same instance until an edit, an undo or a round changes them. */
    public Tables tables() {
        return tables.get();
    }

    /** Where the tables are edited and studied. */
    public Workbench workbench() {
        return workbench;
    }

    /** The confirmed labels and boxes that are probably wrong. */
    public Suspects suspects() {
        return suspects;
    }

    /** Orders glyphs by how odd the active models find them. */
    public Outliers outliers() {
        return new Outliers(this::models);
    }

    /** Where work is handed out, returned and merged. */
    public Teams teams() {
        return teams;
    }

    /** Where the project is checked and backed up. */
    public Safety safety() {
        return new Safety(store.database());
    }

    /** The active models, read from the folder on first use. They read by the current {@link #tables}. */
    public Models models() {
        return rounds.active().models();
    }

    @Override
    public void close() {
        store.database().close();
    }

    private Provenance.Person signature() {
        return new Provenance.Person(person, Instant.now().truncatedTo(ChronoUnit.MILLIS));
    }
}
