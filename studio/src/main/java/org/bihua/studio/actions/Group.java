package org.bihua.studio.actions;

import java.util.List;
import java.util.stream.Stream;

/** Actions that belong together: a run of a menu, or a submenu. */
public enum Group {
    PROJECT(Heading.FILE),
    INPUT(Heading.FILE),
    EXIT(Heading.FILE),
    HISTORY(Heading.EDIT),
    CONFIRMING(Heading.EDIT),
    TRANSCRIPT(Heading.EDIT),
    TOOLS(Heading.EDIT),
    LABEL(Heading.GLYPH),
    CANDIDATES(Heading.GLYPH),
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

    /** The lens's actions share some keys with others, and have them while it is open. */
    boolean isOfLens() {
        return heading == Heading.MAKEUP;
    }

    boolean isSubmenu() {
        return isNumbered() || this == KIND || this == LANGUAGE;
    }

    /** The menus of the menu bar. */
    enum Heading {
        FILE,
        EDIT,
        GLYPH,
        MAKEUP,
        LINE,
        TABLE,
        GO,
        VIEW,
        MODEL,
        HELP;

        List<Group> groups() {
            return Stream.of(Group.values())
                    .filter(group -> group.heading == this)
                    .toList();
        }
    }
}
