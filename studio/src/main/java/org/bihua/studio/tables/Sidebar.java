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
    private static final PseudoClass CHECKED = PseudoClass.getPseudoClass("checked");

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
            HBox entry = Widgets.row(
                    "page-entry",
                    Widgets.icon(page.icon()),
                    Widgets.label(page.key(), "page-name"),
                    Widgets.spacer(),
                    Widgets.whole(count));
            entry.setId(page.key().replace('.', '-'));
            entry.setOnMouseClicked(event -> current.set(view));
            current.subscribe(now -> entry.pseudoClassStateChanged(CHECKED, now.page() == page));
            getChildren().add(entry);
        }
    }
}
