package org.bihua.projects.rounds;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.bihua.engine.Models;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.datasets.Datasets;
import org.bihua.projects.datasets.Fingerprint;
import org.bihua.projects.datasets.Version;
import org.bihua.projects.evaluation.Evaluation;
import org.bihua.projects.evaluation.Scorecard;
import org.bihua.projects.evaluation.Scorecards;
import org.bihua.projects.pretrained.Pretrained;
import org.bihua.projects.pretrained.RememberingNetwork;
import org.bihua.projects.proposals.Proposer;
import org.bihua.projects.rounds.RoundProgress.Stage;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.ProjectException.Reason;
import org.bihua.projects.store.Snapshot;
import org.bihua.projects.store.Store;
import org.bihua.projects.tables.CurrentTables;

/** Runs a project's rounds, one at a time, and knows its active model. */
public final class Rounds {
    private static final String NETWORK_CACHE = "network.cache";

    private final Store store;
    private final Path project;
    private final Datasets datasets;
    private final CurrentTables tables;
    private final RoundTable table;
    private final ActiveModel active;
    private final ModelShelf shelf;
    private final Ancestry ancestry;

    public Rounds(Store store, CurrentTables tables, Datasets datasets) {
        Snapshot.removeLeftover(store.database());
        this.store = store;
        this.project = store.database().folder();
        this.datasets = datasets;
        this.tables = tables;
        this.table = new RoundTable(store.database());
        this.active = new ActiveModel(store, tables);
        this.shelf = new ModelShelf(store.database(), datasets, tables, active);
        this.ancestry = new Ancestry(project, table, shelf, active, datasets);
    }

    public List<Round> all() {
        return table.all();
    }

    public ModelShelf shelf() {
        return shelf;
    }

    public int activeVersion() {
        return active.file().version();
    }

    /** The active models, reading by the tables as they stand now. */
    public Proposer active() {
        return active.proposer();
    }

    /**
     * Refuses to replace a model that came with a hand-out by one that learns from less. Judged on this project's few
     * glyphs, the weaker model would win.
     */
    public void requireAsMuchAsBefore(Instant handedOut) {
        long confirmed = store.queue().status().confirmed();
        Optional<Round> richer = table.find(activeVersion())
                .filter(round -> round.started().isBefore(handedOut) && round.glyphs() > confirmed);
        if (richer.isPresent()) {
            throw new ProjectException(
                    Reason.WEAKER_MODEL,
                    "The model that came with the hand-out learned from "
                            + richer.get().glyphs() + " glyphs, and this project has " + confirmed
                            + " to learn from. Return the work, so that its owner can train.");
        }
    }

    public Round run(RoundSettings settings, RoundProgress progress) {
        return active.inTurn(() -> {
            Instant started = Instant.now().truncatedTo(ChronoUnit.MILLIS);
            Version version = settings.version() != null ? settings.version() : freeze(progress);
            RememberingNetwork network = new RememberingNetwork(Pretrained.network(), project.resolve(NETWORK_CACHE));
            Course course = new Course(datasets.open(version), version, settings, progress, network);
            Round round = conclude(course, train(course), started);
            network.save();
            if (round.activated()) {
                active.refresh(course.part(Stage.REFRESHING, Course.COMPARED, 1));
            }
            return round;
        });
    }

    private Version freeze(RoundProgress progress) {
        if (store.queue().status().confirmed() == 0) {
            throw FullRound.nothingConfirmed();
        }
        return datasets.freeze(done -> progress.update(Stage.READING, Course.FROZEN * done));
    }

    private Contender train(Course course) {
        if (!course.settings().mayUpdate()) {
            return new FullRound(course).fromStarter();
        }
        return ancestry.fullRound()
                .flatMap(base -> QuickRound.run(course, base))
                .orElseGet(() -> {
                    FullRound full = new FullRound(course);
                    return ancestry.importedModel()
                            .flatMap(imported -> full.onTopOf(imported.models(), imported.version()))
                            .orElseGet(full::fromStarter);
                });
    }

    private Round conclude(Course course, Contender contender, Instant started) {
        int number = table.nextNumber();
        Proposer earlier = active.storedOrStarter();
        Proposer baseline = ancestry.isFairBaseline(contender.roles().heldOut())
                ? earlier
                : new Proposer(Models.starter(), ModelShelf.STARTER);
        Scorecard card = judge(course, contender, baseline, number);
        List<Comparison> comparisons = Exam.comparisonsIn(card.validation());
        Round round = new Round(
                number,
                started,
                Duration.between(started, Instant.now()).truncatedTo(ChronoUnit.MILLIS),
                contender.glyphs(),
                contender.roles().heldOut(),
                baseline.version(),
                comparisons,
                course.settings().activating()
                        && !flattersAgainstImport(contender)
                        && Comparison.anyNoWorse(comparisons));
        ModelFile.deleteAll(project, number);
        new Scorecards(project).keep(number, card);
        keep(course, contender, round, earlier, Exam.comparisonsIn(card.test()));
        return round;
    }

    private Scorecard judge(Course course, Contender contender, Proposer baseline, int number) {
        // A quick round has the tables of the round before it, and so can do with that round's outcomes.
        boolean quick = contender.codes().isEmpty();
        // Its files hold the learned codes too, so it needs the dictionary, which is slow to build, only for edits.
        UnaryOperator<Models> withTables = quick && course.dataset().hasShippedTables()
                ? UnaryOperator.identity()
                : stored -> CurrentTables.with(tables.get(), stored);
        Models models = quick ? withTables.apply(contender.models()) : contender.models();
        return contender
                .exam()
                .set(
                        new Proposer(withTables.apply(baseline.models()), baseline.version())
                                .recognizer()
                                .with(course.pretrained()),
                        quick && baseline.version() == activeVersion() ? ancestry.outcomes() : Evaluation.EMPTY,
                        new Proposer(models, number).recognizer().with(course.pretrained()),
                        course.part(Stage.COMPARING, Course.TRAINED, Course.COMPARED));
    }

    /** On the few glyphs that it has learned, a model would beat an imported one that is far better. */
    private boolean flattersAgainstImport(Contender contender) {
        return contender.roles().heldOut() == HeldOut.NOTHING
                && contender.base() == ModelShelf.STARTER
                && ancestry.isImported();
    }

    /** The files come first: a kill before the record leaves files that no round names, and the old model active. */
    private void keep(Course course, Contender contender, Round round, Proposer earlier, List<Comparison> test) {
        RoundSettings settings = course.settings();
        Set<Medium> activated =
                settings.media().stream().filter(round::activatedFor).collect(Collectors.toSet());
        boolean whole = activated.equals(settings.media());
        ModelFile file = whole ? ModelFile.whole(round.number()) : ModelFile.setAside(round.number());
        Models trained = contender.over(earlier.models(), settings.media());
        file.write(project, trained);
        RoundDetails details = new RoundDetails(
                course.version(),
                settings.seed(),
                settings.media(),
                contender.base(),
                contender.exam().sayOf(course.pretrained()),
                Fingerprint.hexOf(file.bytes(project)),
                test,
                contender.roles().lent());
        if (!round.activated() && !teachesTablesAnyway(settings, contender)) {
            store.database().run(db -> {
                RoundTable.add(db, round, null);
                RoundTable.addDetails(db, round.number(), details);
            });
            return;
        }
        ModelFile next = new ModelFile(round.number(), false, round.activated() ? round.number() : earlier.version());
        Models kept = whole ? trained : contender.over(earlier.models(), activated);
        if (!whole) {
            next.write(project, kept);
        }
        active.change(next, kept, contender.codes(), db -> {
            RoundTable.add(db, round, next.version());
            RoundTable.addDetails(db, round.number(), details);
            Activations.add(db, next);
        });
    }

    /** Whether the parts and codes of a round come into use though its classifiers do not. */
    private boolean teachesTablesAnyway(RoundSettings settings, Contender contender) {
        return settings.activating()
                && settings.version() == null
                && contender.codes().isPresent()
                && !ancestry.isImported();
    }
}
