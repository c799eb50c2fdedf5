package org.bihua.projects.teams;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bihua.engine.sample.Region;

/** Merges people's work on the ink of one sample, stretch by stretch. Where two disagree, ours stays for now. */
final class InkMerge {
    private static final List<Subject> OF_A_GLYPH = List.of(Subject.LABEL, Subject.PARTS, Subject.CODE, Subject.FLAG);

    private final Past past;
    private final List<Clash> clashes = new ArrayList<>();
    private final List<Claim> claims = new ArrayList<>();
    private Region noise;
    private Region shared;
    private Agreement agreement = Agreement.NONE;

    private InkMerge(Versions<Region> noises, Past past) {
        this.past = past;
        Region setAside = noises.theirs().minus(noises.base());
        Region takenBack = noises.base().minus(noises.theirs()).minus(past.shared());
        this.noise = noises.ours().union(setAside).minus(takenBack);
        this.shared = noises.ours().intersection(setAside);
    }

    static Result of(Versions<Work> given, Past past) {
        Versions<Work> work = given.withBase(past.undisputed(given.base()));
        InkMerge merge = new InkMerge(work.map(Work::noise), past);
        for (Region stretch : stretchesOf(work)) {
            merge.add(stretch, work.map(side -> side.within(stretch)));
        }
        return new Result(Work.of(merge.claims.stream(), merge.noise), merge.clashes, merge.shared, merge.agreement);
    }

    /** The least pieces of ink through which no claim of any side passes. */
    private static List<Region> stretchesOf(Versions<Work> work) {
        List<Region> stretches = new ArrayList<>();
        Stream.of(work.ours(), work.theirs(), work.base())
                .flatMap(side -> side.claims().keySet().stream())
                .distinct()
                .forEach(glyph -> {
                    List<Region> touched =
                            stretches.stream().filter(glyph::intersects).toList();
                    int place = touched.isEmpty() ? stretches.size() : stretches.indexOf(touched.get(0));
                    stretches.removeAll(touched);
                    stretches.add(place, glyph.union(Region.unionOf(touched)));
                });
        return stretches;
    }

    private void add(Region stretch, Versions<Work> work) {
        boolean vouchedFor = past.shared().intersects(stretch);
        Optional<Side> only = work.onlyChange().filter(side -> side == Side.OURS || !vouchedFor);
        if (only.isPresent()) {
            take(stretch, work.of(only.get()));
            return;
        }
        compare(stretch, work);
        if (work.ours().linesUpWith(work.theirs())) {
            Stream.concat(work.ours().stream(), work.theirs().stream())
                    .map(Claim::ink)
                    .distinct()
                    .forEach(glyph -> {
                        claims.add(merged(work.map(side -> side.on(glyph)), vouchedFor));
                        noise = noise.minus(glyph);
                    });
        } else {
            clashes.add(new Clash(Subject.BOUNDARY, stretch));
            take(stretch, work.ours());
        }
    }

    private void take(Region stretch, Work work) {
        claims.addAll(work.claims().values());
        noise = noise.minus(stretch).union(work.noise());
    }

    private void compare(Region stretch, Versions<Work> work) {
        shared = shared.union(stretch);
        boolean bothLooked = Stream.of(work.ours(), work.theirs())
                .allMatch(side -> side.stream().noneMatch(Claim::isUnseen)
                        && side.stream().anyMatch(claim -> isFresh(claim, work.base())));
        if (bothLooked && !past.compared().intersects(stretch)) {
            agreement = agreement.plus(Agreement.of(work.ours(), work.theirs()));
        }
    }

    /** A flag on a glyph that both were given is no opinion on its label or its boundary. */
    private static boolean isFresh(Claim claim, Work base) {
        return Stream.of(Subject.LABEL, Subject.BOUNDARY).anyMatch(subject -> !claim.only(subject)
                .equals(base.on(claim.ink()).only(subject)));
    }

    private Claim merged(Versions<Claim> glyph, boolean vouchedFor) {
        Claim merged = glyph.ours();
        if (merged.drawnBy().isEmpty()) {
            merged = merged.with(Subject.BOUNDARY, glyph.theirs());
        }
        for (Subject subject : OF_A_GLYPH) {
            Versions<Claim> words = glyph.map(claim -> claim.only(subject));
            Optional<Side> winner = words.onlyChange()
                    .filter(side -> side == Side.OURS || !vouchedFor || subject != Subject.LABEL)
                    .or(() -> reconciled(subject, words));
            if (winner.isEmpty()) {
                clashes.add(new Clash(subject, merged.ink()));
            } else {
                merged = merged.with(subject, words.of(winner.get()));
            }
        }
        return merged;
    }

    /** Of two who say the same, the one who says it more firmly counts. */
    private static Optional<Side> reconciled(Subject subject, Versions<Claim> words) {
        Versions<Integer> firmness = words.map(claim ->
                claim.naming().map(Claim.Naming::weight).orElse(claim.makeup().dismissedBy() == null ? 0 : 1));
        boolean same = words.ours().meaning(subject).equals(words.theirs().meaning(subject));
        return same && firmness.theirs() > firmness.ours()
                ? Optional.of(Side.THEIRS)
                : words.reconciled(claim -> claim.meaning(subject));
    }

    /** The merged work, and the ink on which both sides had worked. */
    record Result(Work work, List<Clash> clashes, Region shared, Agreement agreement) {}
}
