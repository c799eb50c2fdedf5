package org.bihua.projects.rounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.bihua.engine.Models;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.train.Corpus;
import org.bihua.engine.train.Settings;
import org.bihua.engine.train.Trainer;
import org.bihua.projects.datasets.Dataset;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.rounds.RoundProgress.Stage;
import org.bihua.projects.store.ProjectException;

/** Learns from all of a version. */
final class FullRound {
    private static final Corpus NOTHING = Corpus.of(List.of());

    private final Course course;
    private final Dataset dataset;
    private final Survey survey;
    private final Roles roles;

    FullRound(Course course) {
        this.course = course;
        this.dataset = course.dataset();
        this.survey = Survey.of(
                dataset, course.settings().media(), course.part(Stage.READING, Course.FROZEN, Course.SURVEYED));
        this.roles = survey.roles();
        if (survey.trainingGlyphs() == 0) {
            throw nothingConfirmed();
        }
    }

    static ProjectException nothingConfirmed() {
        return new ProjectException(
                ProjectException.Reason.NOTHING_CONFIRMED,
                "There is nothing to learn from yet. Confirm some glyphs first.");
    }

    Contender fromStarter() {
        TableLessons lessons = lessons(LearnedCodes.NONE);
        List<LabelledSample> heldOut = new ArrayList<>();
        if (roles.heldOut() != HeldOut.NOTHING) {
            dataset.forEach(
                    survey.scored(Split.VALIDATION), (member, sample) -> heldOut.add(Lesson.of(member, sample)));
        }
        Corpus validation = Corpus.of(heldOut);
        Settings settings = course.forEngine();
        Models trained = Trainer.train(training(), survey.trainingGlyphs(), validation, settings, course.training());
        Models fused =
                Trainer.fuse(lessons.forJudging(trained), validation, settings, (step, fraction) -> course.progress()
                        .update(Stage.COMPARING, Course.TRAINED));
        return contender(fused, ModelShelf.STARTER, lessons.codes(true), lessons::withAllParts);
    }

    /** Adds the version to what an imported model has learned elsewhere, if it is little beside that. */
    Optional<Contender> onTopOf(Models imported, int number) {
        if (!Trainer.canUpdate(imported, survey.trainingGlyphsByMedium(), course.forEngine())) {
            return Optional.empty();
        }
        TableLessons lessons = lessons(LearnedCodes.in(imported.codes()));
        Models updated = Trainer.update(imported, training(), NOTHING, course.forEngine(), course.training());
        Models judged = lessons.forJudging(updated);
        return Optional.of(
                lessons.hasParts()
                        ? contender(judged, number, lessons.codes(true), lessons::withAllParts)
                        : contender(judged.with(imported.structure()), number, lessons.codes(true), models -> models));
    }

    private Contender contender(Models models, int base, LearnedCodes codes, UnaryOperator<Models> withParts) {
        return new Contender(
                models,
                base,
                survey.trainingGlyphs(),
                roles,
                Exam.of(dataset, survey.scored(Split.VALIDATION), survey.scored(Split.TEST)),
                withParts.andThen(kept -> kept.with(codes.addedToShipped()))::apply,
                Optional.of(codes));
    }

    private TableLessons lessons(LearnedCodes inherited) {
        return new TableLessons(dataset, survey, inherited, course.part(Stage.READING, Course.SURVEYED, Course.CODED));
    }

    private Corpus training() {
        return action -> dataset.forEach(
                member -> roles.trains(member)
                        && Survey.teaches(member, course.settings().media()),
                (member, sample) -> action.accept(Lesson.of(member, sample)));
    }
}
