package org.bihua.studio.team;

import java.util.Optional;
import org.bihua.projects.teams.Disagreement;
import org.bihua.projects.teams.Side;
import org.bihua.projects.teams.Teams;

/** Both sides of a disagreement, made ready off the JavaFX thread. */
record Comparison(Disagreement disagreement, Opinion ours, Opinion theirs) {
    static Optional<Comparison> of(Disagreement disagreement, Teams teams) {
        return teams.side(disagreement, Side.OURS).flatMap(ours -> teams.side(disagreement, Side.THEIRS)
                .map(theirs -> new Comparison(
                        disagreement, Opinion.of(disagreement, ours), Opinion.of(disagreement, theirs))));
    }
}
