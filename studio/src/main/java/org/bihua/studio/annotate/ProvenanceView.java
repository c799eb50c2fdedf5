package org.bihua.studio.annotate;

import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.GridPane;
import org.bihua.projects.annotation.Origin;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.review.Credits;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;

/** Who set the selected glyph's boundary and label, and where the sample came from. */
final class ProvenanceView extends GridPane {
    private final Editor editor;

    ProvenanceView(Editor editor) {
        this.editor = editor;
        getStyleClass().add("provenance");
        editor.sheet().subscribe(sheet -> show());
        editor.selected().subscribe(figure -> show());
    }

    private void show() {
        getChildren().clear();
        editor.selected().get().map(Figure::glyph).ifPresent(glyph -> {
            caption("provenance.glyph");
            fact("provenance.boundary", Words.live(() -> Credits.of(glyph.boundaryBy())));
            fact("provenance.label", Words.live(() -> Credits.of(glyph.labelBy())));
            Optional.ofNullable(glyph.confirmedBy())
                    .ifPresent(by -> fact("provenance.confirmed", Words.live(() -> Credits.of(by))));
        });
        editor.sheet().get().map(sheet -> sheet.sample().origin()).ifPresent(origin -> {
            caption("provenance.sample");
            fact("provenance.source", Words.live(() -> describe(origin)));
            if (!origin.writer().isEmpty()) {
                fact("provenance.writer", new SimpleStringProperty(origin.writer()));
            }
            if (origin.synthesised()) {
                Label mark = Widgets.label("provenance.synthesised", "tag");
                mark.setId("synthesised");
                mark.setGraphic(Widgets.icon(MaterialDesignF.FLASK_OUTLINE));
                add(mark, 0, getRowCount(), 2, 1);
            }
        });
    }

    private void caption(String key) {
        add(Widgets.label(key, "caption"), 0, getRowCount(), 2, 1);
    }

    private void fact(String key, ObservableValue<String> value) {
        Label text = Widgets.label(value, "small");
        text.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        text.setTooltip(Widgets.tip(value));
        Label name = Widgets.whole(Widgets.label(key, "muted", "small"));
        setValignment(name, VPos.TOP);
        addRow(getRowCount(), name, text);
    }

    private static String describe(Origin origin) {
        if (origin.source().isEmpty()) {
            return Words.get("pad.title");
        }
        return origin.index() == 0 ? origin.source() : origin.source() + " #" + (origin.index() + 1);
    }
}
