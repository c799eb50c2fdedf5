package org.bihua.studio.annotate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bihua.engine.decode.Glyph;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.sample.Region;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.editor.Insights;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The best readings of the selected line. Pointing at one shows it on the canvas, and a click takes it. */
final class ReadingsView extends ScrollPane {
    private static final PseudoClass PREVIEWED = PseudoClass.getPseudoClass("previewed");

    private final Editor editor;
    private final Insights insights;
    private final VBox rows = Widgets.column("readings");

    ReadingsView(Editor editor, Insights insights) {
        this.editor = editor;
        this.insights = insights;
        getStyleClass().add("drawer");
        setFitToWidth(true);
        setContent(rows);
        insights.readings().subscribe(found -> show(found.orElse(List.of())));
        editor.preview().subscribe(previewed -> rows.getChildren()
                .forEach(row -> row.pseudoClassStateChanged(
                        PREVIEWED, previewed.equals(Optional.ofNullable(row.getUserData())))));
    }

    private void show(List<Reading> readings) {
        Set<Map.Entry<Region, String>> present = editor.sheet().get().stream()
                .flatMap(sheet -> sheet.figures().stream())
                .map(figure -> Map.entry(figure.region(), figure.glyph().label()))
                .collect(Collectors.toSet());
        rows.getChildren().clear();
        for (Reading reading : readings) {
            HBox text = Widgets.row("text");
            for (Glyph glyph : reading.glyphs()) {
                boolean same = present.contains(Map.entry(glyph.region(), glyph.label()));
                text.getChildren()
                        .add(Widgets.whole(Widgets.styled(new Label(glyph.label()), same ? "same" : "different")));
            }
            Label rank = Widgets.whole(
                    Widgets.styled(new Label(Integer.toString(rows.getChildren().size() + 1)), "muted", "small"));
            double behind = reading.score() - readings.get(0).score();
            Label score = Widgets.whole(Widgets.label(
                    Words.bind(
                            rows.getChildren().isEmpty() ? "readings.best" : "readings.behind", WhyView.score(behind)),
                    "muted",
                    "small"));
            HBox row = Widgets.row("other-reading", rank, text, Widgets.spacer(), score);
            row.setUserData(reading);
            // Not on entering: the list opens under the pointer that has just clicked its button.
            row.setOnMouseMoved(event -> editor.preview().set(Optional.of(reading)));
            row.setOnMouseExited(event -> editor.preview().set(Optional.empty()));
            row.setOnMouseClicked(event -> insights.take(reading));
            rows.getChildren().add(row);
        }
    }
}
