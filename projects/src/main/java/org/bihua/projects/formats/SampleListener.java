package org.bihua.projects.formats;

/** Receives what {@link SampleFiles} reads, on the calling thread. To stop the reading, throw an unchecked exception. */
public interface SampleListener {
    /**
     * Called before the samples of each file.
     *
     * @param labels the format of the labels beside it, or empty
     */
    default void file(String format, String labels) {}

    void sample(SourceSample sample);

    /** The file's samples before the damage, if any, have been handed over, and the other files go on. */
    void failure(Failure failure);

    /** Something that was decided for the user, who should know. Nothing has failed. */
    default void remark(Failure remark) {}

    /** Called after each file, and within a long one, with the share of the input that is done, from 0 to 1. */
    default void progress(double fraction) {}
}
