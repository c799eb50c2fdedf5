package org.bihua.studio.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.bihua.projects.Project;
import org.bihua.projects.proof.Confusion;
import org.bihua.projects.proof.GlyphCount;
import org.bihua.projects.quality.Suspect;
import org.bihua.projects.quality.Suspects;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.actions.Action;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** A way to gather glyphs. */
enum Page {
    CHARACTERS(Action.BY_CHARACTER),
    PARTS(Action.BY_SUB_STRUCTURE),
    PAIRS(Action.BY_PAIR),
    SUSPECTS(Action.SUSPECTS);

    final Action action;

    Page(Action action) {
        this.action = action;
    }

    Ikon icon() {
        return switch (this) {
            case CHARACTERS -> MaterialDesignV.VIEW_GRID_OUTLINE;
            case PARTS -> MaterialDesignP.PUZZLE_OUTLINE;
            case PAIRS -> MaterialDesignC.COMPARE_HORIZONTAL;
            case SUSPECTS -> MaterialDesignM.MAGNIFY_SCAN;
        };
    }

    /** What there is to look at, the largest first. It blocks. */
    List<Lot> lots(Project project, QueueQuery within) {
        return switch (this) {
            case CHARACTERS -> counted(project.proof().characters(within), Subject.OfCharacter::new);
            case PARTS -> counted(project.proof().subStructures(within), Subject.OfPart::new);
            case PAIRS -> pairs(project, within);
            case SUSPECTS -> suspects(project.suspects());
        };
    }

    private static List<Lot> counted(List<GlyphCount> counts, Function<String, Subject> subject) {
        return counts.stream()
                .map(count -> Lot.of(subject.apply(count.name()), count))
                .toList();
    }

    /** Glyphs that came in confirmed have no stored candidates, so only the suspects can tell their confusions. */
    private static List<Lot> pairs(Project project, QueueQuery within) {
        Map<Subject, Integer> times = new LinkedHashMap<>();
        for (Confusion pair : project.proof().confusions(within)) {
            times.put(Subject.OfPair.of(pair.first(), pair.second()), pair.glyphs());
        }
        if (within.state() == QueueQuery.State.ANY || within.state() == QueueQuery.State.CONFIRMED) {
            for (Tile tile : Subject.OfSuspects.OPEN.gather(project, within)) {
                tile.suggestion()
                        .ifPresent(other ->
                                times.merge(Subject.OfPair.of(tile.ref().label(), other), 1, Integer::sum));
            }
        }
        return times.entrySet().stream()
                .map(pair -> Lot.of(pair.getKey(), pair.getValue()))
                .sorted(Comparator.comparingInt(Lot::count).reversed())
                .toList();
    }

    private static List<Lot> suspects(Suspects suspects) {
        if (suspects.searchedAt().isEmpty()) {
            return List.of();
        }
        List<Suspect> open = suspects.open(Subject.MOST_SUSPECTS);
        List<Lot> lots = new ArrayList<>(List.of(Lot.of(Subject.OfSuspects.OPEN, open.size())));
        for (Suspect.Reason reason : Suspect.Reason.values()) {
            Subject.OfSuspects some = new Subject.OfSuspects(false, Optional.of(reason));
            lots.add(Lot.of(some, (int) open.stream().filter(some::admits).count()));
        }
        lots.add(Lot.of(
                Subject.OfSuspects.DISMISSED,
                suspects.dismissed(Subject.MOST_SUSPECTS).size()));
        return lots;
    }
}
