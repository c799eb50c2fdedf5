package org.bihua.studio.proof;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bihua.projects.Project;
import org.bihua.projects.proof.Confusion;
import org.bihua.projects.quality.Suspect;
import org.bihua.projects.quality.Suspects;
import org.bihua.projects.store.GlyphFacts;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.ui.Words;

/** What the glyphs of a grid have in common. */
sealed interface Subject {
    /** The most suspects that are listed at a time. As they are dealt with, the next move up. */
    int MOST_SUSPECTS = 500;

    /** The characters or the name that it is searched by. */
    List<String> names();

    /** Its glyphs, the likeliest to be wrong first as far as that is known without reading any ink. It blocks. */
    List<Tile> gather(Project project, QueueQuery within);

    default String title() {
        return String.join(" / ", names());
    }

    default boolean matches(String search) {
        return search.isEmpty() || names().stream().anyMatch(name -> name.contains(search) || search.contains(name));
    }

    private static List<Tile> doubtfulFirst(List<GlyphFacts> glyphs) {
        return glyphs.stream()
                .map(Tile::of)
                .sorted(Comparator.comparingDouble(Tile::confidence))
                .toList();
    }

    /** The glyphs with one label. */
    record OfCharacter(String label) implements Subject {
        @Override
        public List<String> names() {
            return List.of(label);
        }

        @Override
        public List<Tile> gather(Project project, QueueQuery within) {
            return doubtfulFirst(project.proof().glyphsOf(label, within));
        }
    }

    /** The glyphs that hold a sub-structure. */
    record OfPart(String name) implements Subject {
        @Override
        public List<String> names() {
            return List.of(name);
        }

        @Override
        public List<Tile> gather(Project project, QueueQuery within) {
            return doubtfulFirst(project.proof().glyphsWith(name, within));
        }
    }

    /** The glyphs of two characters that are taken for each other. */
    record OfPair(String first, String second) implements Subject {
        static OfPair of(String one, String other) {
            return one.compareTo(other) < 0 ? new OfPair(one, other) : new OfPair(other, one);
        }

        @Override
        public List<String> names() {
            return List.of(first, second);
        }

        @Override
        public List<Tile> gather(Project project, QueueQuery within) {
            return project.proof().glyphsOf(new Confusion(first, second, 0), within).stream()
                    .map(Tile::of)
                    .toList();
        }
    }

    /** The open suspects, perhaps of one reason only, or the dismissed ones. */
    record OfSuspects(boolean dismissed, Optional<Suspect.Reason> reason) implements Subject {
        static final OfSuspects OPEN = new OfSuspects(false, Optional.empty());
        static final OfSuspects DISMISSED = new OfSuspects(true, Optional.empty());

        @Override
        public List<String> names() {
            return List.of();
        }

        @Override
        public String title() {
            return Words.get(reason.map(one -> Words.key("proof.reasons", one))
                    .orElse(dismissed ? "proof.suspects.dismissed" : "proof.suspects.open"));
        }

        @Override
        public List<Tile> gather(Project project, QueueQuery within) {
            Suspects suspects = project.suspects();
            return (dismissed ? suspects.dismissed(MOST_SUSPECTS) : suspects.open(MOST_SUSPECTS))
                    .stream().filter(this::admits).map(Tile::of).toList();
        }

        boolean admits(Suspect suspect) {
            return reason.isEmpty() || reason.get() == suspect.reason();
        }
    }
}
