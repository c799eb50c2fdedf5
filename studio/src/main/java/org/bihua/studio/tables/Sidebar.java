package org.bihua.studio.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The pages by method, each with the number of its rows. */
final class Sidebar extends VBox {
    private static final Map<Page, String> CAPTIONS = Map.of(
            Page.HEADS_AND_TAILS, "tables.side.structure",
            Page.CODED_SUB_STRUCTURES, "tables.side.codes",
            Page.DUPLICATES, "tables.side.review");

    Sidebar(List<PageView<?>> pages, ObjectProperty<PageView<?>> current) {
        getStyleClass().add("sidebar");
        for (PageView<?> view : pages) {
            Page page = view.page();
            Optional.ofNullable(CAPTIONS.get(page))
                    .ifPresent(key -> getChildren().add(Widgets.label(key, "caption")));
            Label count = Widgets.label(
                    Words.live(
                            () -> view.rows
                                    .total
                                    .get()
                                    .map(total -> Words.get("number", total))
                                    .orElse(""),
                            view.rows.total),
                    "muted",
                    "small");
            HBox entry = Widgets.pageEntry(page.key(), page.icon(), current.map(now -> now.page() == page), () -> current.set(view));
            entry.getChildren().addAll(Widgets.spacer(), Widgets.whole(count));
            getChildren().add(entry);
        }
    }
}
