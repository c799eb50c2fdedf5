package org.bihua.studio.training;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.projects.Project;
import org.bihua.projects.rounds.Round;
import org.bihua.projects.rounds.StoredModel;
import org.bihua.studio.ui.Words;

/**
 * The project's models, the newest first.
 *
 * @param previous the one that a roll-back would return to
 */
record Inventory(List<Entry> entries, OptionalInt previous) {
    static final Inventory UNREAD =
            new Inventory(List.of(new Entry(-1, Optional.empty(), Optional.empty())), OptionalInt.empty());

    static Inventory of(Project project) {
        Map<Integer, Round> rounds =
                project.rounds().stream().collect(Collectors.toMap(Round::number, Function.identity()));
        Map<Integer, StoredModel> files =
                project.shelf().models().stream().collect(Collectors.toMap(StoredModel::number, Function.identity()));
        return new Inventory(
                Stream.concat(rounds.keySet().stream(), files.keySet().stream())
                        .distinct()
                        .sorted(Comparator.reverseOrder())
                        .map(number -> new Entry(
                                number,
                                Optional.ofNullable(rounds.get(number)),
                                Optional.ofNullable(files.get(number))))
                        .toList(),
                project.shelf().previous());
    }

    Entry newest() {
        return entries.get(0);
    }

    /** The starter and an imported model have no round, and a round's file may have been deleted. */
    record Entry(int number, Optional<Round> round, Optional<StoredModel> file) {
        boolean active() {
            return file.filter(StoredModel::active).isPresent();
        }

        /** Where it came from, in a few words. */
        String origin() {
            return round.map(trained -> Words.get("training.learned", trained.glyphs()))
                    .or(() -> file.map(StoredModel::importedFrom)
                            .filter(name -> !name.isEmpty())
                            .map(name -> Words.get("training.imported", name)))
                    .orElseGet(() -> Words.get("training.shipped"));
        }
    }
}
