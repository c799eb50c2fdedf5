package org.bihua.projects.tables;

import java.util.List;

/** The tables that a linguist edits. The names are stored, so they never change. */
public enum Table {
    HEADS_AND_TAILS,
    ASSIGNMENTS,
    CODED_SUB_STRUCTURES,
    DICTIONARY,
    CONTRASTS;

    /** The headings of its cells, in a CSV file and in a {@link RowChange}. */
    public List<String> columns() {
        return form().columns();
    }

    RowForm<?> form() {
        return switch (this) {
            case HEADS_AND_TAILS -> new HeadAndTailRows();
            case ASSIGNMENTS -> new AssignmentRows();
            case CODED_SUB_STRUCTURES -> new CodedRows();
            case DICTIONARY -> new DictionaryRows();
            case CONTRASTS -> new ContrastRows();
        };
    }
}
