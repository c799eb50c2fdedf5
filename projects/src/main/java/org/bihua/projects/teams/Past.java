package org.bihua.projects.teams;

import java.util.List;
import org.bihua.engine.sample.Region;

/**
 * What earlier returns mean for the merge of one sample.
 *
 * @param shared ink on which two people's work has met since the hand-out. What stands there is no longer one person's
 *     to change, even if it still bears their name alone.
 * @param compared the part of it where this person was one of the two, which the agreement figures have counted
 * @param open this person's disagreements that still wait, and which the new return reopens
 */
record Past(Region shared, Region compared, List<Clash> open) {
    boolean reopens(Subject subject) {
        return open.stream().anyMatch(clash -> clash.subject() == subject);
    }

    boolean reopens(Subject subject, Region ink) {
        return open.stream()
                .anyMatch(clash -> clash.subject() == subject && clash.ink().intersects(ink));
    }

    /** The base without what is in dispute: that was returned before, but never taken. */
    Work undisputed(Work base) {
        Work rest = base;
        for (Clash clash : open) {
            rest = switch (clash.subject()) {
                case LABEL, PARTS, CODE, FLAG -> rest.with(clash.subject(), Claim.none(clash.ink()));
                default -> rest.outside(clash.ink());
            };
        }
        return rest;
    }
}
