package org.bihua.projects.annotation;

/**
 * The last word in the review of a sample.
 *
 * @param remark why it was returned; otherwise empty
 */
public record Review(State state, String remark, Provenance.Person by) {
    public Review {
        remark = remark.strip();
    }

    /** Any edit ends a submission or an acceptance. A return stands until the work is submitted or accepted. */
    public enum State {
        SUBMITTED,
        ACCEPTED,
        RETURNED
    }
}
