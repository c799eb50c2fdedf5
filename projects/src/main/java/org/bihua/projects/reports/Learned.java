package org.bihua.projects.reports;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.Project;
import org.bihua.projects.datasets.Member;
import org.bihua.projects.rounds.HeldOut;
import org.bihua.projects.rounds.Round;
import org.bihua.projects.rounds.RoundDetails;

/** The held-out samples that the active model has learned all the same, and so must not be scored on. */
public final class Learned {
    private Learned() {}

    public static Predicate<Member> byActiveModel(Project project) {
        Map<Medium, Set<Long>> learned = Stream.of(Medium.values())
                .collect(Collectors.toMap(Function.identity(), medium -> inMedium(project, medium)));
        return member -> learned.getOrDefault(member.medium(), Set.of()).contains(member.id());
    }

    /** Each medium of the active model may come from another round. */
    private static Set<Long> inMedium(Project project, Medium medium) {
        int active = project.modelVersion();
        Set<Long> learned = new HashSet<>();
        // An imported model is no round's, and owes nothing to those before it.
        List<Round> rounds =
                project.rounds().stream().anyMatch(round -> round.number() == active) ? project.rounds() : List.of();
        for (int i = rounds.size() - 1; i >= 0; i--) {
            Round round = rounds.get(i);
            Optional<RoundDetails> details = project.shelf()
                    .detailsOf(round.number())
                    .filter(known -> known.media().contains(medium));
            if (details.isPresent()
                    && (round.number() == active || (round.number() < active && round.activatedFor(medium)))) {
                learned.addAll(details.get().lent());
                if (round.heldOut() == HeldOut.NOTHING) {
                    project.datasets().open(details.get().version()).forEachMember(member -> learned.add(member.id()));
                }
                if (round.activatedFor(medium)) {
                    break;
                }
            }
        }
        return learned;
    }
}
