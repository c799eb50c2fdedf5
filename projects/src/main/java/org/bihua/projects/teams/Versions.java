package org.bihua.projects.teams;

import java.util.Optional;
import java.util.function.Function;

/**
 * One thing in the three annotations of a merge.
 *
 * @param base what the other person started from, or returned the last time
 */
record Versions<T>(T base, T ours, T theirs) {
    <R> Versions<R> map(Function<T, R> view) {
        return new Versions<>(view.apply(base), view.apply(ours), view.apply(theirs));
    }

    Versions<T> withBase(T other) {
        return new Versions<>(other, ours, theirs);
    }

    T of(Side side) {
        return side == Side.OURS ? ours : theirs;
    }

    /** The side that counts because the other has left the base as it was; none if both have changed it. */
    Optional<Side> onlyChange() {
        if (theirs.equals(base)) {
            return Optional.of(Side.OURS);
        }
        return ours.equals(base) ? Optional.of(Side.THEIRS) : Optional.empty();
    }

    /**
     * Where both have changed a value, the side that counts: the only one to say anything, or ours if both mean the
     * same. None if they disagree.
     */
    Optional<Side> reconciled(Function<T, Optional<?>> meaning) {
        Optional<?> mine = meaning.apply(ours);
        Optional<?> other = meaning.apply(theirs);
        if (other.isEmpty() || other.equals(mine)) {
            return Optional.of(Side.OURS);
        }
        return mine.isEmpty() ? Optional.of(Side.THEIRS) : Optional.empty();
    }

    Optional<Side> winner(Function<T, Optional<?>> meaning) {
        return onlyChange().or(() -> reconciled(meaning));
    }
}
