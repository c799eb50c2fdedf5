package org.bihua.projects.store;

import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Medium;
import org.jspecify.annotations.Nullable;

/**
 * Which samples the queue shows, and in what order. A filter that is null lets any through.
 *
 * @param text what the sample's text, source or writer must contain; empty for any
 * @param writer empty for the samples whose writer is not known
 * @param source empty for the writing pad
 * @param character the label of one of its glyphs
 * @param kind {@code AUTO} is any, too
 */
public record QueueQuery(
        Order order,
        State state,
        String text,
        @Nullable String writer,
        @Nullable String source,
        @Nullable String character,
        @Nullable SampleKind kind,
        @Nullable Medium medium) {
    /** Every sample, in the order of import. */
    public static final QueueQuery ALL = new QueueQuery(Order.IMPORTED, State.ANY, "");

    public QueueQuery {
        text = text.strip();
        kind = kind == SampleKind.AUTO ? null : kind;
    }

    public QueueQuery(Order order, State state, String text) {
        this(order, state, text, null, null, null, null, null);
    }

    public QueueQuery in(Order other) {
        return new QueueQuery(other, state, text, writer, source, character, kind, medium);
    }

    public QueueQuery with(State other) {
        return new QueueQuery(order, other, text, writer, source, character, kind, medium);
    }

    public QueueQuery withText(String other) {
        return new QueueQuery(order, state, other, writer, source, character, kind, medium);
    }

    public QueueQuery byWriter(@Nullable String other) {
        return new QueueQuery(order, state, text, other, source, character, kind, medium);
    }

    public QueueQuery fromSource(@Nullable String other) {
        return new QueueQuery(order, state, text, writer, other, character, kind, medium);
    }

    public QueueQuery withCharacter(@Nullable String other) {
        return new QueueQuery(order, state, text, writer, source, other, kind, medium);
    }

    public QueueQuery ofKind(@Nullable SampleKind other) {
        return new QueueQuery(order, state, text, writer, source, character, other, medium);
    }

    public QueueQuery on(@Nullable Medium other) {
        return new QueueQuery(order, state, text, writer, source, character, kind, other);
    }

    /** The order of the queue. */
    public enum Order {
        /** By the confidence of the most doubtful glyph, with returned samples first and confirmed ones last. */
        DOUBTFUL_FIRST,
        IMPORTED
    }

    /** How far the work on a sample has come. */
    public enum State {
        ANY,
        /** Work is left in it, or it has been returned. */
        UNCONFIRMED,
        CONFIRMED,
        /** One of its glyphs has a flag. */
        FLAGGED,
        /** Submitted, or finished by a person, and not yet accepted or returned. */
        TO_REVIEW,
        RETURNED,
        ACCEPTED
    }
}
