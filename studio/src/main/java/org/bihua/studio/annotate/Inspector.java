package org.bihua.studio.annotate;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.BooleanBinding;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.sample.Box;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Row;
import org.bihua.studio.canvas.Sheet;
import org.bihua.studio.canvas.Thumbnail;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.editor.Insights;
import org.bihua.studio.review.FlagNote;
import org.bihua.studio.review.ReviewNote;
import org.bihua.studio.ui.Fields;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** The selected glyph: its ink, its label, the model's candidates, its parts and code, its review, and who set what. */
final class Inspector extends ScrollPane {
    private static final double PICTURE_SIZE = 88;
    private static final double PADDING_AND_GAP = 28;
    private static final PseudoClass KEYLESS = PseudoClass.getPseudoClass("keyless");
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");

    private final Editor editor;
    private final Insights insights;
    private final StackPane picture = Widgets.styled(new StackPane(), "picture");
    private final Label standing = Widgets.wrapping(new Label());
    private final TilePane candidates = Widgets.styled(new TilePane(), "candidates");
    private final List<CandidateTile> tiles = new ArrayList<>();

    Inspector(Editor editor, Insights insights, Commands commands, Node makeup, Runnable giveBackKeys) {
        this.editor = editor;
        this.insights = insights;
        getStyleClass().add("inspector");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        BooleanBinding anyGlyph =
                editor.holds(sheet -> sheet.figure(editor.place()).isPresent());
        TextField label = Widgets.styled(new TextField(), "glyph-label");
        label.setId("label");
        label.textProperty()
                .subscribe(text ->
                        label.pseudoClassStateChanged(LONG, text.codePoints().count() > 2));
        standing.setId("standing");
        label.setTooltip(Widgets.tip(Action.EDIT_LABEL.title()));
        Fields.mirroring(label, editor.selected().map(figure -> figure.map(
                        shown -> shown.glyph().label())
                .orElse("")));
        Fields.finishing(label, insights::label, giveBackKeys);
        // At once, even while an edit is being stored, or the first letters typed would act as keys.
        commands.on(Action.EDIT_LABEL, () -> Fields.edit(label)).when(anyGlyph);
        // Two columns, also when a scroll bar takes some of the width.
        candidates
                .prefTileWidthProperty()
                .bind(viewportBoundsProperty().map(view -> Math.floor((view.getWidth() - PADDING_AND_GAP) / 2)));

        VBox glyph = Widgets.column(
                "section",
                Widgets.row("portrait", picture, Widgets.growing(labelBox(label, commands))),
                Widgets.row(
                        "standing-row",
                        standing,
                        Widgets.spacer(),
                        Buttons.icon(commands, Action.FLAG, MaterialDesignF.FLAG_VARIANT_OUTLINE),
                        Buttons.icon(commands, Action.GLYPH_HISTORY, MaterialDesignH.HISTORY)),
                new FlagNote(editor, commands),
                Widgets.label("inspector.candidates", "caption"),
                candidates,
                makeup);
        setContent(Widgets.column(
                "sections",
                Widgets.shownIf(anyGlyph, glyph),
                Widgets.shownIf(
                        editor.holds(sheet -> sheet.figure(editor.place()).isEmpty()),
                        Widgets.wrapping(Widgets.label("inspector.no-glyph", "muted"))),
                new ReviewNote(editor, commands),
                new ProvenanceView(editor)));
        // In the lens the digits are the types of elements.
        insights.panel().subscribe(panel -> candidates.pseudoClassStateChanged(KEYLESS, panel == Insights.Panel.LENS));
        editor.selected().subscribe(figure -> figure.ifPresent(this::show));
        insights.candidates().subscribe(found -> show(found.orElse(List.of())));
        // Picking another candidate moves the mark, though the list stays the same.
        editor.selected()
                .subscribe(figure -> show(insights.candidates().getValue().orElse(List.of())));
    }

    /** The selected glyph's ink. A dot or a comma is shown at its size beside the other glyphs, not blown up. */
    static Node portrait(Editor editor, double size) {
        Sheet sheet = editor.sheet().get().orElseThrow();
        Figure figure = editor.selected().get().orElseThrow();
        Box box = sheet.handwriting().boundsOf(figure.region());
        Row row = sheet.row(figure.place());
        double side = Math.max(box.longerSide(), row.along(row.box()).height() / 2);
        Box square = new Box(box.centreX() - side / 2, box.centreY() - side / 2, side, side);
        return Thumbnail.of(sheet.handwriting(), figure.region(), square, size, size)
                .node();
    }

    /** The label's field, the way to the finder, and the code point of a label that no font can show. */
    private static Node labelBox(TextField label, Commands commands) {
        Label codePoint =
                Widgets.label(label.textProperty().map(text -> Legible.of(text).equals(text) ? "" : Legible.of(text)));
        codePoint.setId("code-point");
        codePoint.setMouseTransparent(true);
        StackPane.setAlignment(codePoint, Pos.CENTER);
        return Widgets.styled(
                new StackPane(label, codePoint, Buttons.icon(commands, Action.FIND_LABEL, MaterialDesignM.MAGNIFY)),
                "label-box");
    }

    private void show(Figure figure) {
        picture.getChildren().setAll(portrait(editor, PICTURE_SIZE));
        standing.textProperty()
                .bind(Words.bind(
                        Words.key("standing", figure.standing()),
                        Words.percent(figure.glyph().confidence())));
        standing.setGraphic(figure.standing().badge());
    }

    private void show(List<Candidate> found) {
        while (tiles.size() < found.size()) {
            CandidateTile tile = new CandidateTile(tiles.size() + 1, insights::label);
            tiles.add(tile);
            candidates.getChildren().add(tile);
        }
        String label =
                editor.selected().get().map(figure -> figure.glyph().label()).orElse("");
        for (int i = 0; i < tiles.size(); i++) {
            tiles.get(i).show(found.stream().skip(i).findFirst(), label);
        }
    }
}
