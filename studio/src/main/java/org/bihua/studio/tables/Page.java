package org.bihua.studio.tables;

import java.util.Optional;
import org.bihua.projects.tables.Table;
import org.bihua.studio.actions.Action;
import org.bihua.studio.ui.Words;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The lists of the workspace: five tables that are edited, and three that follow from them. */
enum Page {
    HEADS_AND_TAILS(Action.HEADS_AND_TAILS, Table.HEADS_AND_TAILS),
    ASSIGNMENTS(Action.ASSIGNMENTS, Table.ASSIGNMENTS),
    CODED_SUB_STRUCTURES(Action.CODED_SUB_STRUCTURES, Table.CODED_SUB_STRUCTURES),
    DICTIONARY(Action.DICTIONARY, Table.DICTIONARY),
    CONTRASTS(Action.CONTRASTS, Table.CONTRASTS),
    DUPLICATES(Action.DUPLICATES, null),
    SUGGESTIONS(Action.SUGGESTIONS, null),
    HISTORY(Action.TABLE_HISTORY, null);

    final Action action;
    private final @Nullable Table table;

    Page(Action action, @Nullable Table table) {
        this.action = action;
        this.table = table;
    }

    /** The name of a table's page. */
    static String nameOf(Table table) {
        return Words.get(Words.key("tables.page", table));
    }

    Optional<Table> table() {
        return Optional.ofNullable(table);
    }

    /** The key of the page's name, which its other words extend. */
    String key() {
        return Words.key("tables.page", this);
    }

    Ikon icon() {
        return switch (this) {
            case HEADS_AND_TAILS -> MaterialDesignF.FORMAT_LIST_NUMBERED;
            case ASSIGNMENTS -> MaterialDesignL.LINK_VARIANT;
            case CODED_SUB_STRUCTURES -> MaterialDesignP.PUZZLE_OUTLINE;
            case DICTIONARY -> MaterialDesignB.BOOK_OPEN_OUTLINE;
            case CONTRASTS -> MaterialDesignS.SCALE_BALANCE;
            case DUPLICATES -> MaterialDesignC.CONTENT_DUPLICATE;
            case SUGGESTIONS -> MaterialDesignL.LIGHTBULB_OUTLINE;
            case HISTORY -> MaterialDesignH.HISTORY;
        };
    }
}
