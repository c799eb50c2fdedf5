package org.bihua.studio.actions;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.StringBinding;
import javafx.scene.input.KeyCombination;
import org.bihua.studio.ui.Words;

/** Everything that a user can ask for, with its keys. Its words are {@code action.*} in the bundles. */
public enum Action {
    NEW_PROJECT(Group.PROJECT, "Shortcut+N"),
    OPEN_PROJECT(Group.PROJECT, "Shortcut+O"),
    OPEN_SAMPLE_PROJECT(Group.PROJECT),
    IMPORT(Group.INPUT, "Shortcut+I"),
    WRITE(Group.INPUT, "W"),
    HAND_OUT(Group.TEAM),
    MERGE_RETURN(Group.TEAM),
    DISAGREEMENTS(Group.TEAM),
    HAND_OUTS(Group.TEAM),
    OPEN_HAND_OUT(Group.TEAM),
    RETURN_WORK(Group.TEAM),
    QUIT(Group.EXIT, "Shortcut+Q"),

    UNDO(Group.HISTORY, "Shortcut+Z"),
    REDO(Group.HISTORY, "Shortcut+Y", "Shortcut+Shift+Z"),
    CONFIRM(Group.CONFIRMING, "Enter"),
    CONFIRM_GLYPH(Group.CONFIRMING, "Space"),
    UNCONFIRM(Group.CONFIRMING, "U"),
    CONFIRM_IN_BULK(Group.CONFIRMING, "Shortcut+B"),
    SUBMIT(Group.REVIEW, "Shift+S"),
    ACCEPT(Group.REVIEW, "Shift+A"),
    RETURN(Group.REVIEW, "Shift+T"),
    CHANGE_NAME(Group.REVIEW),
    TYPE_TRANSCRIPT(Group.TRANSCRIPT, "Shortcut+T"),
    PASTE_TRANSCRIPT(Group.TRANSCRIPT, "Shortcut+V"),
    SELECT_TOOL(Group.TOOLS, "V"),
    KNIFE_TOOL(Group.TOOLS, "K"),
    LASSO_TOOL(Group.TOOLS, "L"),
    GATHER_TOOL(Group.TOOLS, "G"),
    NOISE_TOOL(Group.TOOLS, "E"),
    CANCEL(Group.TOOLS, "Esc"),

    EDIT_LABEL(Group.LABEL, "Shortcut+E", "F2"),
    DELETE(Group.LABEL, "Delete", "Backspace"),
    CANDIDATE_1(Group.CANDIDATES, "1", "Numpad 1"),
    CANDIDATE_2(Group.CANDIDATES, "2", "Numpad 2"),
    CANDIDATE_3(Group.CANDIDATES, "3", "Numpad 3"),
    CANDIDATE_4(Group.CANDIDATES, "4", "Numpad 4"),
    CANDIDATE_5(Group.CANDIDATES, "5", "Numpad 5"),
    CANDIDATE_6(Group.CANDIDATES, "6", "Numpad 6"),
    CANDIDATE_7(Group.CANDIDATES, "7", "Numpad 7"),
    CANDIDATE_8(Group.CANDIDATES, "8", "Numpad 8"),
    CANDIDATE_9(Group.CANDIDATES, "9", "Numpad 9"),
    FLAG(Group.NOTES, "M"),
    UNFLAG(Group.NOTES, "Shift+M"),
    GLYPH_HISTORY(Group.NOTES, "H"),
    JOIN(Group.BOUNDARY, "J"),
    JOIN_PREVIOUS(Group.BOUNDARY, "Shift+J"),
    CUT(Group.BOUNDARY, "C"),
    BOUNDARY_BACK(Group.BOUNDARY, "Shift+Left"),
    BOUNDARY_FORWARD(Group.BOUNDARY, "Shift+Right"),
    PREVIOUS_PIECE(Group.PIECES, "Comma"),
    NEXT_PIECE(Group.PIECES, "Period"),
    PICK_MORE(Group.PIECES, "Shift+Period"),
    GIVE_TO_PREVIOUS(Group.PIECES, "Open Bracket"),
    GIVE_TO_NEXT(Group.PIECES, "Close Bracket"),
    NEW_GLYPH(Group.PIECES, "N"),
    NOISE(Group.PIECES, "X"),
    NOT_NOISE(Group.PIECES, "Shift+X"),

    LENS(Group.LENS, "I"),
    PARTS_LAYER(Group.LENS),
    FORM_LAYER(Group.LENS),
    ELEMENTS_LAYER(Group.LENS),
    NAME_PART(Group.PARTS, "B"),
    CONFIRM_PART(Group.PARTS, "Shift+B"),
    REMOVE_PART(Group.PARTS, "Shift+Delete", "Shift+Backspace"),
    RESET_PARTS(Group.PARTS),
    PREVIOUS_FORM(Group.ELEMENTS, "Shift+F"),
    NEXT_FORM(Group.ELEMENTS, "F"),
    PREVIOUS_ELEMENT(Group.ELEMENTS, "Shift+D"),
    NEXT_ELEMENT(Group.ELEMENTS, "D"),
    ELEMENT_EARLIER(Group.ELEMENTS, "Shift+Left"),
    ELEMENT_LATER(Group.ELEMENTS, "Shift+Right"),
    ADD_ELEMENT(Group.ELEMENTS, "A"),
    REMOVE_ELEMENT(Group.ELEMENTS, "Delete", "Backspace"),
    TYPE_1(Group.TYPES, "1", "Numpad 1"),
    TYPE_2(Group.TYPES, "2", "Numpad 2"),
    TYPE_3(Group.TYPES, "3", "Numpad 3"),
    TYPE_4(Group.TYPES, "4", "Numpad 4"),
    TYPE_5(Group.TYPES, "5", "Numpad 5"),
    TYPE_6(Group.TYPES, "6", "Numpad 6"),
    TYPE_7(Group.TYPES, "7", "Numpad 7"),
    TYPE_8(Group.TYPES, "8", "Numpad 8"),
    TYPE_9(Group.TYPES, "9", "Numpad 9"),
    TYPE_CODE(Group.CODE, "Shortcut+K"),
    CONFIRM_CODE(Group.CODE, "Shift+K"),
    RESET_CODE(Group.CODE),

    NEW_LINE(Group.LINES, "Shift+N"),
    SPLIT_LINE(Group.LINES, "Shift+C"),
    JOIN_LINES(Group.LINES, "Shift+L"),
    LINE_EARLIER(Group.LINES, "Shift+Up"),
    LINE_LATER(Group.LINES, "Shift+Down"),
    PREVIOUS_READING(Group.READINGS, "Alt+Up"),
    NEXT_READING(Group.READINGS, "Alt+Down"),
    TAKE_READING(Group.READINGS, "Shortcut+Enter"),
    READ_AGAIN(Group.READINGS, "Shift+R"),
    VERTICAL(Group.DIRECTION),
    KIND_AUTO(Group.KIND),
    KIND_CHAR(Group.KIND),
    KIND_LINE(Group.KIND),
    KIND_OVERLAID(Group.KIND),
    KIND_PAGE(Group.KIND),
    LANGUAGE_GENERAL(Group.LANGUAGE),
    LANGUAGE_ADDRESS(Group.LANGUAGE),
    LANGUAGE_NONE(Group.LANGUAGE),

    PREVIOUS_SAMPLE(Group.SAMPLES, "Page Up"),
    NEXT_SAMPLE(Group.SAMPLES, "Page Down"),
    FIND(Group.SAMPLES, "Shortcut+F"),
    FILTER(Group.SAMPLES, "Shortcut+Shift+F"),
    NEXT_DOUBT(Group.GLYPHS, "Tab"),
    PREVIOUS_GLYPH(Group.GLYPHS, "Left"),
    NEXT_GLYPH(Group.GLYPHS, "Right"),
    FIRST_GLYPH(Group.GLYPHS, "Home"),
    LAST_GLYPH(Group.GLYPHS, "End"),
    PREVIOUS_LINE(Group.GLYPHS, "Up"),
    NEXT_LINE(Group.GLYPHS, "Down"),
    ANNOTATE(Group.WORKSPACES, "Shortcut+1"),
    PROOF(Group.WORKSPACES, "Shortcut+2"),
    TABLES(Group.WORKSPACES, "Shortcut+3"),
    TRAIN(Group.WORKSPACES, "Shortcut+4"),

    BY_CHARACTER(Group.PROOF_PAGES, "C"),
    BY_SUB_STRUCTURE(Group.PROOF_PAGES, "B"),
    BY_PAIR(Group.PROOF_PAGES, "P"),
    SUSPECTS(Group.PROOF_PAGES, "S"),
    FIND_SUBJECT(Group.PROOF_MOVES, "Shortcut+F"),
    PREVIOUS_SUBJECT(Group.PROOF_MOVES, "Page Up"),
    NEXT_SUBJECT(Group.PROOF_MOVES, "Page Down"),
    OUTLIERS_FIRST(Group.PROOF_MOVES, "O"),
    SELECT_ALL(Group.PROOF_SELECTION, "Shortcut+A"),
    SELECT_CURRENT(Group.PROOF_SELECTION, "Esc"),
    OPEN_IN_EDITOR(Group.PROOF_SELECTION, "E"),
    CONFIRM_SELECTED(Group.PROOF_SELECTION, "Enter", "Space"),
    RELABEL(Group.PROOF_SELECTION, "Shortcut+E", "F2"),
    FIND_LABEL_FOR_SELECTED(Group.PROOF_SELECTION, "Shortcut+L", "Slash"),
    MARK_DAMAGED(Group.PROOF_FLAGS, "D"),
    MARK_VARIANT(Group.PROOF_FLAGS, "V"),
    MARK_UNSURE(Group.PROOF_FLAGS, "U"),
    REMARK(Group.PROOF_FLAGS, "R"),
    UNMARK(Group.PROOF_FLAGS, "Shift+U"),
    FIND_SUSPECTS(Group.PROOF_SUSPECTS, "Shift+S"),
    TAKE_SUGGESTION(Group.PROOF_SUSPECTS, "T"),
    DISMISS_SUSPECT(Group.PROOF_SUSPECTS, "X"),
    RESTORE_SUSPECT(Group.PROOF_SUSPECTS, "Shift+X"),

    HEADS_AND_TAILS(Group.TABLE_PAGES),
    ASSIGNMENTS(Group.TABLE_PAGES),
    CODED_SUB_STRUCTURES(Group.TABLE_PAGES),
    DICTIONARY(Group.TABLE_PAGES),
    CONTRASTS(Group.TABLE_PAGES),
    DUPLICATES(Group.TABLE_PAGES),
    SUGGESTIONS(Group.TABLE_PAGES),
    TABLE_HISTORY(Group.TABLE_PAGES),
    FIND_ROW(Group.TABLE_ROWS),
    ADD_ROW(Group.TABLE_ROWS),
    REMOVE_ROW(Group.TABLE_ROWS),
    PREVIEW_CHANGE(Group.TABLE_ROWS),
    REVERT_ROW(Group.TABLE_ROWS),
    IMPORT_TABLE(Group.TABLE_FILES),
    EXPORT_TABLE(Group.TABLE_FILES),

    ZOOM_IN(Group.ZOOM, "Shortcut+Equals", "Shortcut+Plus", "Add"),
    ZOOM_OUT(Group.ZOOM, "Shortcut+Minus", "Subtract"),
    ZOOM_TO_FIT(Group.ZOOM, "Shortcut+0"),
    SPREAD(Group.PANELS, "S"),
    REPLAY(Group.PANELS, "P"),
    READINGS(Group.PANELS, "R"),
    WHY(Group.PANELS, "Y"),
    DARK_THEME(Group.APPEARANCE),
    ENGLISH(Group.APPEARANCE),
    CHINESE(Group.APPEARANCE),

    RETRAIN(Group.TRAINING, "Shortcut+R"),
    CANCEL_JOB(Group.TRAINING),

    KEYS(Group.HELP, "F1");

    final Group group;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of immutable keys.
    final List<KeyCombination> keys;

    Action(Group group, String... keys) {
        this.group = group;
        this.keys = Stream.of(keys).map(KeyCombination::valueOf).toList();
    }

    public StringBinding title() {
        return Words.bind(Words.key("action", this));
    }

    /** The first key as the keyboard shows it, or nothing. */
    String keyText() {
        return keys.isEmpty() ? "" : Keyboard.textOf(keys.get(0));
    }
}
