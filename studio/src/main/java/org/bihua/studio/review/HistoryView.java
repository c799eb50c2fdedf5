package org.bihua.studio.review;

import java.util.List;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.history.GlyphVersion;
import org.bihua.studio.ui.Prompt;
import org.bihua.studio.ui.Widgets;

/** The states that a glyph's ink has been in, newest first, to choose one to bring back. */
final class HistoryView extends Prompt {
    private static final double ROW_HEIGHT = 64;
    private static final int MOST_ROWS = 6;
    private static final double BORDERS = 2;

    HistoryView(Handwriting handwriting, List<GlyphVersion> versions, Consumer<GlyphVersion> restore) {
        Look.give(this, "history");
        ListView<GlyphVersion> list = new ListView<>(FXCollections.observableList(versions));
        list.setId("versions");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setPrefHeight(Math.min(versions.size(), MOST_ROWS) * ROW_HEIGHT + BORDERS);
        list.setCellFactory(view -> new VersionCell(handwriting));
        MultipleSelectionModel<GlyphVersion> selection = list.getSelectionModel();
        selection.selectFirst();
        getChildren().add(list);
        end(
                        list,
                        "review.history.restore",
                        () -> restore.accept(selection.getSelectedItem()),
                        Widgets.label("review.history.hint", "muted", "small"))
                .disableProperty()
                .bind(selection.selectedIndexProperty().lessThan(1));
    }
}
