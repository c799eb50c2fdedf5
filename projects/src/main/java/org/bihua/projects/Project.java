package org.bihua.projects;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bihua.engine.Models;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.decode.Explanation;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.projects.imports.ImportReport;
import org.bihua.projects.rounds.Round;
import org.bihua.projects.rounds.RoundProgress;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.QueueEntry;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.store.Status;
import org.bihua.projects.store.Step;

/**
 * One folder of samples, their annotations, the journal of edits and the trained models. There is no Save: a change is
 * on the disk when its call returns. Safe to share between threads; every call blocks, and edits go on while an import
 * or a round runs. Any call may throw a {@link ProjectException}, whose message is meant for the user.
 */
public final class Project implements AutoCloseable {
    private Project() {}

    /** Whether the folder holds a project. */
    public static boolean existsIn(Path folder) {
        throw new UnsupportedOperationException();
    }

    /** Opens a project that exists. */
    public static Project open(Path folder) {
        throw new UnsupportedOperationException();
    }

    /** Opens a project, making it first if the folder is missing or empty. */
    public static Project openOrCreate(Path folder) {
        throw new UnsupportedOperationException();
    }

    /** Opens the sample project, synthesising it first (a few seconds) if the folder is missing or empty. */
    public static Project openSample(Path folder) {
        throw new UnsupportedOperationException();
    }

    public Path folder() {
        throw new UnsupportedOperationException();
    }

    /** Names the person whom later edits are credited to. At first that is the name of the system account. */
    public void workAs(String name) {
        throw new UnsupportedOperationException();
    }

    /** Counts that cost nothing to ask for. */
    public Status status() {
        throw new UnsupportedOperationException();
    }

    /** One page of the queue. */
    public List<QueueEntry> queue(QueueQuery query, long offset, int limit) {
        throw new UnsupportedOperationException();
    }

    /** The length of the queue. */
    public long count(QueueQuery query) {
        throw new UnsupportedOperationException();
    }

    /** What the queue now shows of one sample. */
    public QueueEntry entry(long sample) {
        throw new UnsupportedOperationException();
    }

    public Sample sample(long id) {
        throw new UnsupportedOperationException();
    }

    /** Makes an edit, and returns the sample as it now stands. Throws EditRefusedException if it makes no sense. */
    public Sample apply(long sample, Edit edit) {
        throw new UnsupportedOperationException();
    }

    /** Keeps ink from the writing pad as a sample, with the model's proposals. */
    public Sample add(Ink ink, Layout layout) {
        throw new UnsupportedOperationException();
    }

    /** Takes back the last step, if there is one, and returns it. */
    public Optional<Step> undo() {
        throw new UnsupportedOperationException();
    }

    public Optional<Step> redo() {
        throw new UnsupportedOperationException();
    }

    /** The step that {@link #undo} would take back. */
    public Optional<Step> nextUndo() {
        throw new UnsupportedOperationException();
    }

    public Optional<Step> nextRedo() {
        throw new UnsupportedOperationException();
    }

    /** A glyph's candidates, best first: the stored ones, or the active model's if it has none. */
    public List<Candidate> candidates(Sample sample, AnnotatedGlyph glyph) {
        throw new UnsupportedOperationException();
    }

    /** The best readings of a line that agree with what has been fixed in it. */
    public List<Reading> readings(Sample sample, int line, int limit) {
        throw new UnsupportedOperationException();
    }

    /** Why the model reads a line as it does. */
    public Explanation explain(Sample sample, int line) {
        throw new UnsupportedOperationException();
    }

    /** Imports files, folders and zips as one step. A bad file is reported, and the rest go on. */
    public ImportReport importFiles(List<Path> paths, ImportOptions options, ImportProgress progress) {
        throw new UnsupportedOperationException();
    }

    /** Runs a round. If it is cancelled before the new model is active, it throws CancellationException. */
    public Round train(RoundProgress progress) {
        throw new UnsupportedOperationException();
    }

    /** The rounds so far, oldest first. */
    public List<Round> rounds() {
        throw new UnsupportedOperationException();
    }

    /** The round that made the active model, or 0 for the starter. */
    public int modelVersion() {
        throw new UnsupportedOperationException();
    }

    /** The active models, read from the folder on first use. */
    public Models models() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void close() {
        throw new UnsupportedOperationException();
    }
}
