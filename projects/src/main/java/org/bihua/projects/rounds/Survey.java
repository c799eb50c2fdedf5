package org.bihua.projects.rounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.bihua.engine.Models;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.datasets.Dataset;
import org.bihua.projects.datasets.Member;
import org.bihua.projects.datasets.Split;

/** One pass over a data set's annotations, which settles what a full round learns from and is scored on. */
final class Survey {
    /** About how many glyphs of each {@link Sort} are scored, so that judging takes seconds. */
    private static final double MOST_JUDGED = 3000;

    /** The same for the test split, which decides nothing, and which an evaluation can score whole. */
    private static final double MOST_TESTED = 1500;

    private final Roles bySplit;
    private final Set<Medium> media;
    private final Map<Medium, Set<String>> taught = new EnumMap<>(Medium.class);
    private final List<Scorable> scorable = new ArrayList<>();
    private final Set<Long> lent = new TreeSet<>();
    private final List<Long> corrected = new ArrayList<>();
    private final LabelSpellings spellings = new LabelSpellings();
    private final Map<Medium, Long> glyphsByMedium = new EnumMap<>(Medium.class);

    private Survey(HeldOut heldOut, Set<Medium> media) {
        this.bySplit = new Roles(heldOut, Set.of());
        this.media = media;
    }

    /** @param media those whose models the round trains */
    static Survey of(Dataset dataset, Set<Medium> media, DoubleConsumer progress) {
        HeldOut heldOut = Roles.heldOutOf(dataset.census());
        Survey survey = new Survey(heldOut, media).through(dataset, progress);
        // The census knows neither flags nor media.
        boolean judgeable =
                survey.trainingGlyphs() >= HeldOut.MIN_GLYPHS / 2 && survey.scored(Split.VALIDATION).length > 0;
        return judgeable || heldOut == HeldOut.NOTHING
                ? survey
                : new Survey(HeldOut.NOTHING, media).through(dataset, done -> progress.accept(1));
    }

    /** Whether a sample can teach the models of these media. Ink is drawn for the image model. */
    static boolean teaches(Member sample, Set<Medium> media) {
        return sample.medium() == Medium.INK || media.contains(Medium.IMAGE);
    }

    Roles roles() {
        return new Roles(bySplit.heldOut(), Set.copyOf(lent));
    }

    long trainingGlyphs() {
        return glyphsByMedium.values().stream().mapToLong(Long::longValue).sum();
    }

    Map<Medium, Long> trainingGlyphsByMedium() {
        return Map.copyOf(glyphsByMedium);
    }

    /** The samples in which people have given parts or codes, but for those of the test split. */
    long[] corrected() {
        return corrected.stream().mapToLong(Long::longValue).sorted().toArray();
    }

    LabelSpellings spellings() {
        return spellings;
    }

    /** The samples to score. The lot follows from their content, so that one round scores much the same as the next. */
    long[] scored(Split split) {
        List<Scorable> all = scorable.stream()
                .filter(each ->
                        each.split() == split && media.contains(each.sort().medium()) && !lent.contains(each.id()))
                .toList();
        Map<Sort, Long> glyphs = all.stream()
                .collect(Collectors.groupingBy(Scorable::sort, Collectors.summingLong(each -> each.labels()
                        .size())));
        double most = split == Split.TEST ? MOST_TESTED : MOST_JUDGED;
        return all.stream()
                .filter(each -> each.lot() * glyphs.getOrDefault(each.sort(), 0L) < most)
                .mapToLong(Scorable::id)
                .toArray();
    }

    private Survey through(Dataset dataset, DoubleConsumer progress) {
        double samples = dataset.census().total().samples();
        AtomicLong done = new AtomicLong();
        dataset.forEachMember(member -> {
            progress.accept(done.getAndIncrement() / samples);
            note(member);
        });
        if (bySplit.heldOut() != HeldOut.NOTHING) {
            lendNewCharacters();
            dataset.forEach(lent.stream().mapToLong(Long::longValue).toArray(), (member, sample) -> {
                learn(member, Lesson.glyphsOf(member));
                if (member.split() == Split.TEST) {
                    noteCorrections(member);
                }
            });
        }
        return this;
    }

    private void note(Member member) {
        List<AnnotatedGlyph> glyphs = Lesson.glyphsOf(member);
        if (glyphs.isEmpty()) {
            return;
        }
        Split role = bySplit.of(member);
        if (role == Split.TRAIN) {
            learn(member, glyphs);
        }
        if (role != Split.TEST) {
            noteCorrections(member);
        }
        if (role != Split.TRAIN || bySplit.heldOut() == HeldOut.NOTHING) {
            scorable.add(new Scorable(
                    member.id(),
                    role == Split.TEST ? Split.TEST : Split.VALIDATION,
                    new Sort(member.medium(), glyphs.size() == 1),
                    (member.key().getLeastSignificantBits() >>> Integer.SIZE) / 0x1p32,
                    glyphs.stream().map(AnnotatedGlyph::label).toList()));
        }
    }

    private void noteCorrections(Member member) {
        if (Lesson.glyphsOf(member).stream().anyMatch(Corrections::isCorrected)) {
            corrected.add(member.id());
        }
    }

    private void learn(Member member, List<AnnotatedGlyph> glyphs) {
        if (teaches(member, media)) {
            glyphsByMedium.merge(member.medium(), (long) glyphs.size(), Long::sum);
        }
        glyphs.forEach(glyph -> taughtIn(member.medium()).add(glyph.label()));
        spellings.count(member, glyphs);
    }

    /** A character must join the class set even if its one sample is held out. Validation lends before test does. */
    private void lendNewCharacters() {
        scorable.stream().sorted(Comparator.comparing(Scorable::split)).forEachOrdered(sample -> {
            Medium medium = sample.sort().medium();
            if (!sample.labels().stream().allMatch(label -> isKnown(label, medium))) {
                lent.add(sample.id());
                taughtIn(medium).addAll(sample.labels());
            }
        });
    }

    private boolean isKnown(String label, Medium medium) {
        return taughtIn(medium).contains(label)
                || taughtIn(Medium.INK).contains(label)
                || Lesson.knows(Models.starter(), medium, label);
    }

    private Set<String> taughtIn(Medium medium) {
        return taught.computeIfAbsent(medium, any -> new HashSet<>());
    }

    /** @param lot from 0 to 1 */
    private record Scorable(long id, Split split, Sort sort, double lot, List<String> labels) {}

    /** Samples that are capped apart, so that a flood of single characters does not crowd out the lines. */
    private record Sort(Medium medium, boolean single) {}
}
