package org.bihua.studio.annotate;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.StringBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.VBox;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Origin;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.review.Credits;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;

/** Who set the selected glyph's boundary and label, and where the sample came from. */
final class ProvenanceView extends VBox {
    ProvenanceView(Editor editor) {
        getStyleClass().add("provenance");
        ObservableValue<Optional<AnnotatedGlyph>> glyph = editor.selected().map(figure -> figure.map(Figure::glyph));
        ObservableValue<Optional<Origin>> origin =
                editor.sheet().map(sheet -> sheet.map(open -> open.sample().origin()));
        Label mark = Widgets.label("provenance.synthesised", "tag");
        mark.setId("synthesised");
        mark.setGraphic(Widgets.icon(MaterialDesignF.FLASK_OUTLINE));
        getChildren()
                .addAll(
                        Widgets.shownIf(glyph.map(Optional::isPresent), Widgets.label("provenance.glyph", "caption")),
                        fact("provenance.boundary", glyph, some -> Credits.of(some.boundaryBy())),
                        fact("provenance.label", glyph, some -> Credits.of(some.labelBy())),
                        fact(
                                "provenance.confirmed",
                                glyph.map(some -> some.map(AnnotatedGlyph::confirmedBy)),
                                Credits::of),
                        Widgets.shownIf(origin.map(Optional::isPresent), Widgets.label("provenance.sample", "caption")),
                        fact("provenance.source", origin, ProvenanceView::describe),
                        fact("provenance.writer", origin, Origin::writer),
                        Widgets.shownIf(
                                origin.map(
                                        some -> some.filter(Origin::synthesised).isPresent()),
                                mark));
    }

    /** A row that shows while it has something to say. */
    private static <T> Node fact(String key, ObservableValue<Optional<T>> subject, Function<T, String> words) {
        StringBinding value = Words.live(() -> subject.getValue().map(words).orElse(""), subject);
        Label text = Widgets.label(value, "small");
        text.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        text.setTooltip(Widgets.tip(value));
        return Widgets.shownIf(
                value.isNotEmpty(), Widgets.row("fact", Widgets.label(key, "muted", "small", "name"), text));
    }

    private static String describe(Origin origin) {
        if (origin.source().isEmpty()) {
            return Words.get("pad.title");
        }
        return origin.index() == 0 ? origin.source() : origin.source() + " #" + (origin.index() + 1);
    }
}
