package org.bihua.projects.rounds;

import java.util.Optional;
import java.util.Set;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.datasets.Version;
import org.jspecify.annotations.Nullable;

/**
 * How to run a round.
 *
 * @param version what to learn from; null for the present, which the round then freezes
 * @param media those whose models are trained: one or both
 * @param full whether to train from the starter even where an update would do. A round on a version always does.
 * @param activating whether what is no worse comes into use
 */
public record RoundSettings(@Nullable Version version, long seed, Set<Medium> media, boolean full, boolean activating) {
    public static final RoundSettings USUAL = new RoundSettings(null, 0, Set.of(Medium.values()), false, true);

    public RoundSettings {
        if (media.isEmpty()) {
            throw new IllegalArgumentException("a round trains one medium at least");
        }
        media = Set.copyOf(media);
    }

    public RoundSettings of(Version frozen) {
        return new RoundSettings(frozen, seed, media, full, activating);
    }

    public RoundSettings withSeed(long other) {
        return new RoundSettings(version, other, media, full, activating);
    }

    public RoundSettings only(Medium medium) {
        return new RoundSettings(version, seed, Set.of(medium), full, activating);
    }

    public RoundSettings inFull() {
        return new RoundSettings(version, seed, media, true, activating);
    }

    public RoundSettings withoutActivating() {
        return new RoundSettings(version, seed, media, full, false);
    }

    boolean mayUpdate() {
        return !full && version == null;
    }

    /** Empty if both are trained. */
    static Optional<Medium> soleOf(Set<Medium> media) {
        return media.size() == 1 ? media.stream().findAny() : Optional.empty();
    }
}
