package org.bihua.projects.rounds;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.bihua.engine.Models;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.train.Corpus;
import org.bihua.engine.train.Trainer;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.datasets.Change;
import org.bihua.projects.datasets.Dataset;
import org.bihua.projects.datasets.Member;
import org.bihua.projects.evaluation.LineOutcome;
import org.bihua.projects.evaluation.Scorecard;
import org.bihua.projects.evaluation.Trial;

/**
 * Updates the model of a full round by the samples that have changed since. Every quick round starts from that model,
 * so that none builds on another's rounding, and it reads nothing but the changes and the samples to score.
 */
final class QuickRound {
    /** A larger change could teach the geometry and the confidences something, which an update leaves alone. */
    private static final int ONE_IN = 20;

    private static final int ALWAYS_SMALL = 500;

    private final Course course;
    private final Base base;
    private final Roles roles;
    private final Set<Long> lent;
    private final List<Long> added = new ArrayList<>();
    private final List<Long> removed = new ArrayList<>();
    private final Map<Medium, Long> changedGlyphs = new EnumMap<>(Medium.class);
    private long glyphs;
    private boolean partsOrCodesChanged;

    private QuickRound(Course course, Base base) {
        this.course = course;
        this.base = base;
        this.roles = new Roles(base.round().heldOut(), base.details().lent());
        this.lent = new HashSet<>(roles.lent());
        this.glyphs = base.round().glyphs();
    }

    /** Empty if it takes a full round. */
    static Optional<Contender> run(Course course, Base base) {
        return new QuickRound(course, base).run();
    }

    private Optional<Contender> run() {
        long most = Math.max(ALWAYS_SMALL, base.round().glyphs() / ONE_IN);
        long growth = course.version().census().total().glyphs()
                - base.details().version().census().total().glyphs();
        if (!isLikeBase() || Math.abs(growth) > most) {
            return Optional.empty();
        }
        base.dataset().forEachChange(course.dataset(), this::note);
        long changed =
                changedGlyphs.values().stream().mapToLong(Long::longValue).sum();
        if (partsOrCodesChanged
                || changed == 0
                || changed > most
                || !Trainer.canUpdate(base.models(), changedGlyphs, course.forEngine())) {
            return Optional.empty();
        }
        Exam exam = Exam.of(
                course.dataset(),
                scoredIn(base.scorecard().validation()),
                scoredIn(base.scorecard().test()));
        return exam.validation().isEmpty()
                        || !exam.sayOf(course.pretrained())
                                .equals(base.details().network())
                ? Optional.empty()
                : Optional.of(update(exam));
    }

    private Contender update(Exam exam) {
        Models updated = Trainer.update(
                base.models(),
                corpusOf(course.dataset(), added),
                corpusOf(base.dataset(), removed),
                course.forEngine(),
                course.training());
        return new Contender(
                updated,
                base.round().number(),
                glyphs,
                new Roles(roles.heldOut(), lent),
                exam,
                models -> models,
                Optional.empty());
    }

    private boolean isLikeBase() {
        RoundDetails earlier = base.details();
        return roles.heldOut() != HeldOut.NOTHING
                && roles.heldOut() == Roles.heldOutOf(course.version().census())
                && earlier.seed() == course.settings().seed()
                && earlier.media().containsAll(course.settings().media())
                && base.dataset().differsOnlyInSamplesFrom(course.dataset());
    }

    private void note(Change change) {
        course.progress().update(RoundProgress.Stage.READING, Course.FROZEN);
        Member member = change.member();
        List<AnnotatedGlyph> before = change.before().map(Lesson::glyphsOf).orElse(List.of());
        List<AnnotatedGlyph> after = change.after().map(Lesson::glyphsOf).orElse(List.of());
        partsOrCodesChanged |= !correctedIn(before).equals(correctedIn(after));
        if (!Survey.teaches(member, course.settings().media())) {
            return;
        }
        if (roles.trains(member)) {
            exchange(member, before, after);
        } else if (after.stream().anyMatch(glyph -> !Lesson.knows(base.models(), member.medium(), glyph.label()))) {
            lent.add(member.id());
            exchange(member, List.of(), after);
        }
    }

    private void exchange(Member sample, List<AnnotatedGlyph> before, List<AnnotatedGlyph> after) {
        if (!before.isEmpty()) {
            removed.add(sample.id());
        }
        if (!after.isEmpty()) {
            added.add(sample.id());
        }
        glyphs += after.size() - before.size();
        changedGlyphs.merge(
                sample.medium(), Math.max(missingFrom(before, after), missingFrom(after, before)), Long::sum);
    }

    private long[] scoredIn(Trial trial) {
        return trial.model().lines().stream()
                .filter(line ->
                        course.settings().media().contains(line.task().medium()) && !lent.contains(line.sample()))
                .mapToLong(LineOutcome::sample)
                .distinct()
                .toArray();
    }

    private static long missingFrom(List<AnnotatedGlyph> glyphs, List<AnnotatedGlyph> wanted) {
        Set<LabelledGlyph> held = glyphs.stream().map(QuickRound::labelled).collect(Collectors.toSet());
        return wanted.stream().filter(glyph -> !held.contains(labelled(glyph))).count();
    }

    private static LabelledGlyph labelled(AnnotatedGlyph glyph) {
        return new LabelledGlyph(glyph.region(), glyph.label());
    }

    private static List<AnnotatedGlyph> correctedIn(List<AnnotatedGlyph> glyphs) {
        return glyphs.stream().filter(Corrections::isCorrected).toList();
    }

    private static Corpus corpusOf(Dataset dataset, List<Long> samples) {
        long[] ids = samples.stream().mapToLong(Long::longValue).toArray();
        return action -> dataset.forEach(ids, (member, sample) -> action.accept(Lesson.of(member, sample)));
    }

    /** A full round, with what it learned from, trained and scored. */
    record Base(Round round, RoundDetails details, Dataset dataset, Models models, Scorecard scorecard) {}
}
