package org.bihua.projects.annotation;

/**
 * A mark that a person has put on a glyph.
 *
 * @param remark any text; empty if there is none
 */
public record Flag(Kind kind, String remark, Provenance by) {
    public Flag {
        remark = remark.strip();
    }

    /** What is the matter with the glyph. */
    public enum Kind {
        /** Torn, blotted or cut off. */
        DAMAGED,
        /** Rightly labelled, but written in another form than the standard one. */
        VARIANT,
        UNSURE
    }
}
