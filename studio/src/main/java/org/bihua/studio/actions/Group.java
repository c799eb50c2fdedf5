package org.bihua.studio.actions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Actions that belong together: a run of a menu, or a submenu. */
public enum Group {
    PROJECT(Heading.FILE),
    INPUT(Heading.FILE),
    TEAM(Heading.FILE),
    SAFETY(Heading.FILE),
    EXIT(Heading.FILE),
    HISTORY(Heading.EDIT),
    CONFIRMING(Heading.EDIT),
    REVIEW(Heading.EDIT),
    TRANSCRIPT(Heading.EDIT),
    TOOLS(Heading.EDIT),
    LABEL(Heading.GLYPH),
    CANDIDATES(Heading.GLYPH),
    NOTES(Heading.GLYPH),
    BOUNDARY(Heading.GLYPH),
    PIECES(Heading.GLYPH),
    LENS(Heading.MAKEUP),
    PARTS(Heading.MAKEUP),
    ELEMENTS(Heading.MAKEUP),
    TYPES(Heading.MAKEUP),
    CODE(Heading.MAKEUP),
    LINES(Heading.LINE),
    READINGS(Heading.LINE),
    DIRECTION(Heading.LINE),
    KIND(Heading.LINE),
    LANGUAGE(Heading.LINE),
    SAMPLES(Heading.GO),
    GLYPHS(Heading.GO),
    WORKSPACES(Heading.GO),
    PROOF_PAGES(Heading.PROOF),
    PROOF_MOVES(Heading.PROOF),
    PROOF_SELECTION(Heading.PROOF),
    PROOF_FLAGS(Heading.PROOF),
    PROOF_SUSPECTS(Heading.PROOF),
    TABLE_PAGES(Heading.TABLE),
    TABLE_ROWS(Heading.TABLE),
    TABLE_FILES(Heading.TABLE),
    ZOOM(Heading.VIEW),
    PANELS(Heading.VIEW),
    APPEARANCE(Heading.VIEW),
    TRAINING(Heading.MODEL),
    HELP(Heading.HELP);

    final Heading heading;

    Group(Heading heading) {
        this.heading = heading;
    }

    public List<Action> actions() {
        return Stream.of(Action.values()).filter(action -> action.group == this).toList();
    }

    /** Whether its actions are chosen by the digits 1 to 9. */
    boolean isNumbered() {
        return this == CANDIDATES || this == TYPES;
    }

    Scope scope() {
        return switch (heading) {
            case MAKEUP -> Scope.LENS;
            case PROOF -> Scope.PROOF;
            default -> Scope.GENERAL;
        };
    }

    boolean isSubmenu() {
        return isNumbered() || this == KIND || this == LANGUAGE || this == TEAM;
    }

    /** Where actions have their keys. The lens and Proof share some with the general ones, and win while shown. */
    enum Scope {
        GENERAL,
        LENS,
        PROOF
    }

    /** The menus of the menu bar. */
    enum Heading {
        FILE,
        EDIT,
        GLYPH,
        MAKEUP,
        LINE,
        PROOF,
        TABLE,
        GO,
        VIEW,
        MODEL,
        HELP;

        /** The workspace that alone shows this menu, if one does: the bar has no room for them all. */
        Optional<Action> workspace() {
            return switch (this) {
                case GLYPH, MAKEUP, LINE -> Optional.of(Action.ANNOTATE);
                case PROOF -> Optional.of(Action.PROOF);
                case TABLE -> Optional.of(Action.TABLES);
                default -> Optional.empty();
            };
        }

        List<Group> groups() {
            return Stream.of(Group.values())
                    .filter(group -> group.heading == this)
                    .toList();
        }
    }
}
