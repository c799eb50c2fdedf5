package org.bihua.projects.store;

/**
 * Which samples the queue shows, and in what order.
 *
 * @param text what the sample's text, source or writer must contain; empty for any
 */
public record QueueQuery(Order order, State state, String text) {
    /** Every sample, in the order of import. */
    public static final QueueQuery ALL = new QueueQuery(Order.IMPORTED, State.ANY, "");

    /** The order of the queue. */
    public enum Order {
        /** By the confidence of the most doubtful glyph, with confirmed samples last. */
        DOUBTFUL_FIRST,
        IMPORTED
    }

    /** Whether work is left in a sample. */
    public enum State {
        ANY,
        UNCONFIRMED,
        CONFIRMED
    }
}
