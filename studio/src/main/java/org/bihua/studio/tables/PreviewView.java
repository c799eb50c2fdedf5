package org.bihua.studio.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.reports.Wording;
import org.bihua.projects.tables.Preview;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** What a change would do, with Apply and Discard. */
final class PreviewView extends VBox {
    private static final double TALLEST = 420;
    private static final int MOST_CHARACTERS = 120;
    private static final int MOST_DUPLICATES = 12;

    PreviewView(Changes.Pending change, Runnable apply, Runnable discard) {
        getStyleClass().addAll("tables", "preview");
        getStylesheets().add(TablesView.styleSheet());
        Button applying = Widgets.styled(Widgets.button("tables.apply", apply), "accent");
        applying.disableProperty().bind(change.preview().map(Optional::isEmpty));
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER
                    && getScene() != null
                    && getScene().getFocusOwner() == this) {
                applying.fire();
            }
        });
        ScrollPane body = new ScrollPane();
        body.setFitToWidth(true);
        body.setFocusTraversable(false);
        change.preview().subscribe(preview -> {
            VBox content = preview.map(PreviewView::effects).orElseGet(PreviewView::waiting);
            body.setContent(content);
            body.prefViewportHeightProperty().bind(Bindings.min(content.heightProperty(), TALLEST));
        });
        change.failed().subscribe((before, failed) -> discard.run());
        getChildren()
                .addAll(
                        body,
                        Widgets.row(
                                "buttons",
                                Detail.note(Words.bind("tables.preview.undoable")),
                                Widgets.spacer(),
                                Widgets.button("tables.discard", discard),
                                applying));
    }

    private static VBox waiting() {
        return Widgets.column("waiting", new ProgressIndicator(), Widgets.label("tables.preview.waiting", "muted"));
    }

    private static VBox effects(Preview preview) {
        VBox effects = Widgets.column(
                "effects",
                Widgets.row(
                        "tallies",
                        tally("tables.preview.rows", preview.rows().size()),
                        tally("tables.preview.characters", preview.characters().size()),
                        tally("tables.preview.made", preview.duplicatesMade().size()),
                        tally(
                                "tables.preview.removed",
                                preview.duplicatesRemoved().size())),
                Widgets.label("tables.preview.accuracy", "caption"),
                preview.accuracy().isEmpty()
                        ? Detail.note(Words.bind("tables.preview.unmeasured"))
                        : accuracy(preview));
        List<Node> lines = effects.getChildren();
        if (!preview.characters().isEmpty()) {
            lines.add(Widgets.label("tables.preview.characters", "caption"));
            lines.add(Characters.listed(preview.characters(), MOST_CHARACTERS));
        }
        lines.addAll(duplicates("tables.preview.made", preview.duplicatesMade()));
        lines.addAll(duplicates("tables.preview.removed", preview.duplicatesRemoved()));
        lines.add(Widgets.label("tables.preview.rows", "caption"));
        lines.add(new RowChangesView(preview.rows(), preview.rows().size()));
        return effects;
    }

    private static Node tally(String key, int count) {
        Label value = Widgets.label(Words.bind("number", count), "value");
        value.setId(key.replace('.', '-'));
        return Widgets.growing(Widgets.column("tally", value, Widgets.label(key, "muted", "small")));
    }

    private static Node accuracy(Preview preview) {
        GridPane grid = Widgets.styled(new GridPane(), "accuracy");
        for (Preview.Accuracy accuracy : preview.accuracy()) {
            int gain = accuracy.after() - accuracy.before();
            String trend = gain == 0 ? "same" : gain > 0 ? "better" : "worse";
            grid.addRow(
                    grid.getRowCount(),
                    Widgets.label(Words.key("tables.measure", accuracy.measure())),
                    Widgets.styled(
                            new Label(Wording.percent((double) accuracy.before() / accuracy.glyphs()) + "  →  "
                                    + Wording.percent((double) accuracy.after() / accuracy.glyphs())),
                            "strong"),
                    Widgets.label(Words.bind("tables.preview." + trend, Math.abs(gain)), "trend", trend),
                    Widgets.label(Words.bind("tables.preview.glyphs", accuracy.glyphs()), "muted", "small"));
        }
        return grid;
    }

    private static List<Node> duplicates(String key, Map<StrokeCode, List<String>> duplicates) {
        if (duplicates.isEmpty()) {
            return List.of();
        }
        FlowPane groups = Widgets.styled(new FlowPane(), "chips");
        duplicates.entrySet().stream().limit(MOST_DUPLICATES).forEach(duplicate -> {
            Label group = Widgets.styled(new Label(String.join(" ", duplicate.getValue())), "chip");
            group.setTooltip(new Tooltip(Codes.grouped(duplicate.getKey())));
            groups.getChildren().add(group);
        });
        if (duplicates.size() > MOST_DUPLICATES) {
            groups.getChildren().add(Detail.note(Words.bind("tables.more", duplicates.size() - MOST_DUPLICATES)));
        }
        return List.of(Widgets.label(key, "caption"), groups);
    }
}
