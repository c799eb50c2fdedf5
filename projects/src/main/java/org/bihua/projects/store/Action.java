package org.bihua.projects.store;

/** What a step of the journal did. The names are stored, so they never change. */
public enum Action {
    IMPORT,
    EDIT_TABLE,
    WRITE,
    MOVE_BOUNDARY,
    CUT,
    JOIN,
    MOVE_INK,
    ADD_GLYPH,
    DELETE,
    SET_ASIDE,
    TAKE_BACK,
    LABEL,
    CONFIRM,
    UNCONFIRM,
    TRANSCRIBE,
    TAKE_READING,
    READ_AGAIN,
    ADD_LINE,
    SPLIT_LINE,
    JOIN_LINES,
    MOVE_LINE,
    NAME_PART,
    REMOVE_PART,
    RESET_PARTS,
    SET_CODE,
    RESET_CODE,
    SET_LAYOUT,
    SET_KIND,
    SET_LANGUAGE
}
