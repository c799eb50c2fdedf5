package org.bihua.projects.rounds;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.bihua.engine.Models;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.train.Corpus;
import org.bihua.engine.train.Progress;
import org.bihua.engine.train.Trainer;
import org.bihua.projects.proposals.Proposer;
import org.bihua.projects.rounds.RoundProgress.Stage;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.ProjectException.Reason;
import org.bihua.projects.store.Snapshot;
import org.bihua.projects.store.Store;
import org.bihua.projects.tables.CurrentTables;

/** Runs a project's rounds, one at a time, and knows its active model. */
public final class Rounds {
    // Where the parts of a round end, as shares of the whole.
    private static final double COPIED = 0.05;
    private static final double CODED = 0.12;
    private static final double TRAINED = 0.82;
    private static final double COMPARED = 0.93;

    private final Store store;
    private final RoundTable table;
    private final ModelShelf shelf;
    private final CurrentTables tables;
    private final AtomicBoolean running = new AtomicBoolean();

    public Rounds(Store store, CurrentTables tables) {
        Snapshot.removeLeftover(store.database());
        this.store = store;
        this.tables = tables;
        this.table = new RoundTable(store.database());
        this.shelf = new ModelShelf(store.database().folder(), table.lastKept());
    }

    public List<Round> all() {
        return table.all();
    }

    public int activeVersion() {
        return shelf.version();
    }

    /** The active models, reading by the tables as they stand now. */
    public Proposer active() {
        Proposer kept = shelf.active();
        return new Proposer(tables.readingBy(kept.models()), kept.version());
    }

    /**
     * Refuses to replace a model that came with a hand-out by one that learns from less. Judged on this project's few
     * glyphs, the weaker model would win.
     */
    public void requireAsMuchAsBefore(Instant handedOut) {
        long confirmed = store.queue().status().confirmed();
        Optional<Round> richer =
                lastActivated().filter(round -> round.started().isBefore(handedOut) && round.glyphs() > confirmed);
        if (richer.isPresent()) {
            throw new ProjectException(
                    Reason.WEAKER_MODEL,
                    "The model that came with the hand-out learned from "
                            + richer.get().glyphs() + " glyphs, and this project has " + confirmed
                            + " to learn from. Return the work, so that its owner can train.");
        }
    }

    public Round run(RoundProgress progress) {
        if (running.getAndSet(true)) {
            throw new ProjectException(Reason.BUSY, "A round is running already.");
        }
        try {
            Round round = train(progress);
            if (round.activated()) {
                refresh(progress);
            }
            return round;
        } finally {
            running.set(false);
        }
    }

    private Round train(RoundProgress progress) {
        Instant started = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        try (Snapshot snapshot = Snapshot.of(store.database(), part(progress, Stage.READING, 0, COPIED))) {
            Split split = Split.of(snapshot::forEachHeading);
            if (split.trainingGlyphs() == 0) {
                throw new ProjectException(
                        Reason.NOTHING_CONFIRMED, "There is nothing to learn from yet. Confirm some glyphs first.");
            }
            List<Lesson> judged = new ArrayList<>();
            snapshot.forEach(split::judges, (heading, work) -> judged.add(Lesson.of(heading, work)));
            TableLessons lessons =
                    TableLessons.of(snapshot, split, tables, part(progress, Stage.READING, COPIED, CODED));
            Proposer trained = new Proposer(learn(snapshot, split, judged, lessons, progress), all().size() + 1);
            Proposer baseline = baselineFor(split.heldOut());
            List<Comparison> comparisons = new Judge(baseline.recognizer(), trained.recognizer())
                    .compare(judged, part(progress, Stage.COMPARING, TRAINED, COMPARED));
            Round round = new Round(
                    trained.version(),
                    started,
                    Duration.between(started, Instant.now()).truncatedTo(ChronoUnit.MILLIS),
                    split.trainingGlyphs(),
                    split.heldOut(),
                    baseline.version(),
                    comparisons,
                    Comparison.anyNoWorse(comparisons));
            Proposer earlier = round.activated() ? baseline : activeOrStarter();
            Models kept = lessons.withAllParts(merged(round, earlier.models(), trained.models()));
            record(round, new Proposer(kept, round.activated() ? round.number() : earlier.version()), lessons);
            return round;
        }
    }

    private static Models learn(
            Snapshot snapshot, Split split, List<Lesson> judged, TableLessons lessons, RoundProgress progress) {
        Corpus training = action -> snapshot.forEach(
                split::trains,
                (heading, work) -> action.accept(Lesson.of(heading, work).sample()));
        List<LabelledSample> validation = split.heldOut() == HeldOut.NOTHING
                ? List.of()
                : judged.stream().map(Lesson::sample).toList();
        Models trained =
                Trainer.train(training, split.trainingGlyphs(), Corpus.of(validation), (step, fraction) -> part(
                                progress, stageOf(step), CODED, TRAINED)
                        .accept(fraction));
        return Trainer.fuse(
                lessons.forJudging(trained),
                Corpus.of(validation),
                (step, fraction) -> progress.update(Stage.COMPARING, TRAINED));
    }

    /**
     * A gain on ink must not bring in a loss on images, nor be refused because of it. The structure goes with the ink
     * model, to which its fusion is fitted. The codes are left as shipped: the database holds the project's.
     */
    static Models merged(Round round, Models baseline, Models trained) {
        Function<Medium, Models> source = medium -> round.activatedFor(medium) ? trained : baseline;
        return Models.starter()
                .with(Medium.INK, source.apply(Medium.INK))
                .with(Medium.IMAGE, source.apply(Medium.IMAGE))
                .with(source.apply(Medium.INK).structure());
    }

    /** The file comes first: a kill between the two leaves a file that no round names, and the old model active. */
    private void record(Round round, Proposer kept, TableLessons lessons) {
        shelf.keep(round.number(), kept.models());
        tables.learn(lessons.entries(true), db -> RoundTable.add(db, round, kept.version()));
        shelf.activate(round.number(), kept);
    }

    /**
     * The active model, unless it is damaged or has learned from the samples that are now held out, so that no honest
     * model could match it on them. Then the starter stands in.
     */
    private Proposer baselineFor(HeldOut heldOut) {
        boolean fair = heldOut == HeldOut.NOTHING
                || lastActivated().map(round -> round.heldOut() == heldOut).orElse(true);
        return fair ? activeOrStarter() : starter();
    }

    private Proposer activeOrStarter() {
        try {
            return active();
        } catch (ProjectException damaged) {
            return starter();
        }
    }

    private Proposer starter() {
        return new Proposer(CurrentTables.with(tables.get(), Models.starter()), ModelShelf.STARTER);
    }

    private Optional<Round> lastActivated() {
        return all().stream().filter(Round::activated).max(Comparator.comparingInt(Round::number));
    }

    private void refresh(RoundProgress progress) {
        try {
            Refresh.run(store, active(), part(progress, Stage.REFRESHING, COMPARED, 1));
        } catch (CancellationException e) {
            // The round is complete. Proposals that are left name the older model that made them.
            return;
        }
    }

    private static DoubleConsumer part(RoundProgress progress, Stage stage, double from, double to) {
        return fraction -> progress.update(stage, from + fraction * (to - from));
    }

    private static Stage stageOf(Progress.Step step) {
        return switch (step) {
            case READING -> Stage.READING;
            case INK_CLASSIFIER -> Stage.INK_CLASSIFIER;
            case IMAGE_CLASSIFIER -> Stage.IMAGE_CLASSIFIER;
            case SEGMENTATION -> Stage.SEGMENTATION;
        };
    }
}
