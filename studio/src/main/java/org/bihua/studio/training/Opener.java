package org.bihua.studio.training;

import javafx.scene.Node;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.reports.Evidence;
import org.bihua.projects.reports.RoundReport;
import org.bihua.projects.reports.Table;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/**
 * Opens what is behind the figures of one task and split.
 *
 * @param where names the two
 */
record Opener(Scope scope, RoundReport report, String where, Split split) {
    void open(Evidence evidence) {
        Node[] tools = evidence.character().stream()
                .map(label -> Parts.button("training.label", MaterialDesignP.PENCIL_OUTLINE, () -> scope.desk()
                        .label()
                        .accept(label)))
                .toArray(Node[]::new);
        String hint = Words.get(evidence.hasLines() ? "training.gallery.lines" : "training.gallery")
                + (split == Split.TEST ? " " + Words.get("training.gallery.test") : "");
        scope.pages()
                .open(
                        evidence.title(),
                        where + " · " + evidence.count(scope.words()),
                        evidence.excerpts().isEmpty()
                                ? Widgets.emptyState(MaterialDesignC.CHECK_ALL, "training.no-samples")
                                : Parts.scrolling(new Gallery(scope, report, evidence, hint)),
                        tools);
    }

    void open(Table table) {
        scope.pages().open(table.title(), where, listing(table));
    }

    Listing<Table.Row> listing(Table table) {
        return new Listing<>(
                table.columns(),
                table.rows(),
                Table.Row::cells,
                row -> open(row.evidence().get()));
    }
}
