package org.bihua.projects.rounds;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bihua.engine.Models;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.datasets.Count;
import org.bihua.projects.datasets.Datasets;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.evaluation.Evaluation;
import org.bihua.projects.evaluation.Scorecard;
import org.bihua.projects.evaluation.Scorecards;
import org.bihua.projects.proposals.Proposer;
import org.bihua.projects.store.ProjectException;

/** Where the active model comes from, and so what a new round can build on or fairly be compared with. */
final class Ancestry {
    private final Path project;
    private final RoundTable table;
    private final ModelShelf shelf;
    private final ActiveModel active;
    private final Datasets datasets;

    Ancestry(Path project, RoundTable table, ModelShelf shelf, ActiveModel active, Datasets datasets) {
        this.project = project;
        this.table = table;
        this.shelf = shelf;
        this.active = active;
        this.datasets = datasets;
    }

    /** Whether it was imported, or is an update of a model that was. */
    boolean isImported() {
        return table.find(rootOf(active.file().version()))
                .filter(round -> round.glyphs() == 0)
                .isPresent();
    }

    /** That imported model, if its file is still there and sound. */
    Optional<Proposer> importedModel() {
        int root = rootOf(active.file().version());
        return isImported() ? modelsOf(root).map(models -> new Proposer(models, root)) : Optional.empty();
    }

    /** The full round whose parts and codes are in use, if all that an update needs of it is still there and sound. */
    Optional<QuickRound.Base> fullRound() {
        int root = rootOf(active.file().number());
        Optional<RoundDetails> details = shelf.detailsOf(root);
        Optional<Scorecard> card = details.flatMap(any -> scorecardOf(root));
        return card.flatMap(any -> modelsOf(root))
                .map(models -> new QuickRound.Base(
                        table.find(root).orElseThrow(),
                        details.orElseThrow(),
                        datasets.open(details.orElseThrow().version()),
                        models,
                        card.orElseThrow()));
    }

    /** How it read the samples of the round that put it in use, as far as that round's scorecard tells. */
    Evaluation outcomes() {
        ModelFile file = active.file();
        Optional<Round> round = table.find(file.number());
        return scorecardOf(file.number()).stream()
                .flatMap(card -> Stream.of(card.validation(), card.test()))
                .flatMap(trial -> Arrays.stream(Medium.values())
                        .filter(medium -> file.trained() || round.orElseThrow().activatedFor(medium))
                        .map(trial.model()::of))
                .reduce(Evaluation.EMPTY, Evaluation::plus);
    }

    /** False if it has learned samples that are now held out, so that no honest model could match it on them. */
    boolean isFairBaseline(HeldOut now) {
        Optional<Round> round = table.find(active.file().version()).filter(each -> each.glyphs() > 0);
        if (round.isEmpty() || now == HeldOut.NOTHING || round.get().heldOut() == now) {
            return true;
        }
        Optional<Count> validation = shelf.detailsOf(round.get().number())
                .map(details -> details.version().census().of(Split.VALIDATION));
        return now == HeldOut.WRITERS
                && (round.get().heldOut() == HeldOut.SAMPLES || validation.equals(Optional.of(Count.NONE)));
    }

    private int rootOf(int number) {
        return shelf.detailsOf(number)
                .filter(RoundDetails::quick)
                .map(RoundDetails::base)
                .orElse(number);
    }

    private Optional<Models> modelsOf(int number) {
        return unlessDamaged(() -> shelf.fileOf(number)
                .map(file -> file.equals(active.file()) ? active.stored().models() : file.read(project)));
    }

    private Optional<Scorecard> scorecardOf(int number) {
        return unlessDamaged(() -> new Scorecards(project).find(number));
    }

    /** A full round needs none of these files, and is how a damaged one gets replaced. */
    private static <T> Optional<T> unlessDamaged(Supplier<Optional<T>> reading) {
        try {
            return reading.get();
        } catch (ProjectException damaged) {
            return Optional.empty();
        }
    }
}
