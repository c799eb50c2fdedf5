package org.bihua.projects.teams;

import org.bihua.projects.store.QueueQuery;

/**
 * Which samples a person is to get: the first of those that the queue shows.
 *
 * @param limit how many at most
 */
public record Share(String person, QueueQuery query, Pick pick, int limit) {
    public Share {
        person = person.strip();
    }

    /** What earlier hand-outs mean for a new one. */
    public enum Pick {
        /** Samples that nobody has been given. */
        NEW,
        /** Samples that others have been given and this person has not, for a second opinion. */
        OVERLAP,
        ANY
    }
}
