package org.bihua.studio.training;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.bihua.engine.sample.Region;
import org.bihua.projects.datasets.Difference;
import org.bihua.projects.datasets.SampleChange;
import org.bihua.projects.reports.Exhibit;
import org.bihua.projects.reports.Table;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** What changed from one version to another. A click on a sample opens it. */
final class DifferenceView extends VBox {
    private static final int MOST_NAMED = 30;

    DifferenceView(Difference difference, Desk desk) {
        getStyleClass().add("difference");
        getChildren()
                .add(Parts.evenly(List.of(
                        count("added", difference.added()),
                        count("removed", difference.removed()),
                        count("changed", difference.changed()),
                        count("glyphs-added", difference.glyphsAdded()),
                        count("glyphs-removed", difference.glyphsRemoved()),
                        count("relabelled", difference.relabelled()))));
        mention("training.difference.tables", difference.tableRows());
        mention("training.difference.texts", difference.texts());
        long all = difference.added() + difference.removed() + difference.changed();
        if (all > difference.samples().size()) {
            getChildren()
                    .add(Parts.hint(Words.get(
                            "training.difference.first", difference.samples().size(), all)));
        }
        List<Table.Column> columns = Stream.of("source", "change", "before", "after")
                .map(name -> new Table.Column(Words.get("training.column." + name), Table.Kind.TEXT))
                .toList();
        getChildren()
                .add(Widgets.growing(
                        new Listing<>(columns, difference.samples(), DifferenceView::cellsOf, change -> desk.openAt()
                                .accept(change.id(), Region.EMPTY))));
    }

    private static Node count(String name, long count) {
        return Widgets.column(
                "panel",
                Widgets.label("training.difference." + name, "muted", "small"),
                Widgets.text(Words.get("number", count), "value"));
    }

    private void mention(String key, List<String> names) {
        if (!names.isEmpty()) {
            String some = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (names.size() > MOST_NAMED ? " …" : "");
            getChildren().add(Widgets.wrapping(Widgets.text(Words.get(key, names.size(), Legible.of(some)))));
        }
    }

    private static List<Table.Cell> cellsOf(SampleChange change) {
        return Stream.of(
                        Exhibit.sourceOf(change.origin()),
                        Words.get(Words.key("training.change", change.kind())),
                        change.before(),
                        change.after())
                .map(Table.Cell::of)
                .toList();
    }
}
