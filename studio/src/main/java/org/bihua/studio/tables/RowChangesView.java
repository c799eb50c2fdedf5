package org.bihua.studio.tables;

import java.util.Comparator;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.bihua.projects.tables.RowChange;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Changed rows, each with the cells that differ. */
final class RowChangesView extends GridPane {
    /** More lines than these are not read, and would be slow to lay out. */
    private static final int MOST_LINES = 60;

    /** {@code total} counts the rows that are not given as well. */
    RowChangesView(List<RowChange> changes, int total) {
        getStyleClass().add("row-changes");
        // A row that comes or goes is the news; it moves the rank of every row after it.
        List<RowChange> ordered = changes.stream()
                .sorted(Comparator.comparing(
                        change -> !change.before().isEmpty() && !change.after().isEmpty()))
                .toList();
        int shown = 0;
        while (shown < changes.size() && getRowCount() < MOST_LINES) {
            add(ordered.get(shown++));
        }
        if (total > shown) {
            add(Detail.note(Words.bind("tables.more", total - shown)), 0, getRowCount(), 3, 1);
        }
    }

    private void add(RowChange change) {
        String name = (change.after().isEmpty() ? change.before() : change.after())
                .stream().findFirst().orElse(change.key());
        add(Widgets.whole(Widgets.styled(new Label(name), "hanzi")), 0, getRowCount());
        int line = getRowCount() - 1;
        for (Difference difference : Difference.in(change)) {
            add(Widgets.whole(Widgets.label(difference.key(), "muted", "small")), 1, line);
            add(Widgets.growing(Widgets.wrapping(Widgets.label(Words.live(difference.text()::get)))), 2, line++);
        }
    }
}
