package org.bihua.projects.teams;

/** What two people disagree on. The names are stored, so they never change. */
public enum Subject {
    /** Which ink makes a glyph, or is noise. */
    BOUNDARY,
    LABEL,
    PARTS,
    CODE,
    FLAG,
    /** What a line says. All the work on that line waits for the decision. */
    TRANSCRIPT,
    /** The ink, order or layout of the lines. */
    LINES,
    LANGUAGE,
    REVIEW
}
