package org.bihua.studio.makeup;

import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bihua.engine.sample.Region;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.editor.Insights;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The lens, which takes the place of the canvas while it is open. */
public final class LensView extends VBox {
    private final Lens lens;
    private final LensCanvas canvas;
    private final ObjectProperty<Insights.Panel> panel;
    private final Node summary;

    public LensView(Session session, Editor editor, Insights insights, Commands commands) {
        panel = insights.panel();
        lens = new Lens(session, editor, panel.isEqualTo(Insights.Panel.LENS));
        PartEdits parts = new PartEdits(lens);
        CodeEdits code = new CodeEdits(lens);
        canvas = new LensCanvas(lens, code);
        summary = new Summary(lens, commands);
        PartPalette palette = new PartPalette(lens, parts);
        CodeBar codeBar = new CodeBar(lens, code, commands, this::requestFocus);

        BooleanBinding naming = lens.mode.isEqualTo(Lens.Mode.NAMING);
        VBox panels = Widgets.column(
                "panels",
                new PartsPanel(lens, parts, commands),
                new FormPanel(lens, code),
                new ElementsPanel(lens, commands));
        ScrollPane side = Widgets.styled(
                new ScrollPane(new VBox(Widgets.shownIf(naming, palette), Widgets.shownIf(naming.not(), panels))),
                "side");
        side.setFitToWidth(true);
        side.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        Label hint = Widgets.label(
                Words.live(
                        () -> Words.get(hintKey(editor)),
                        lens.shown,
                        lens.current,
                        lens.mode,
                        lens.target,
                        lens.picked,
                        editor.selected()),
                "small",
                "hint");
        hint.setId("lens-hint");
        HBox bench = new HBox(Widgets.growing(Widgets.column("glass", Widgets.growing(canvas), hint)), side);
        // The bench takes what room there is, and asks for none.
        bench.setMinHeight(0);
        bench.setPrefHeight(0);
        // A click must never be aimed at one glyph and land on the next.
        bench.mouseTransparentProperty().bind(lens.current.not());
        getStyleClass().add("lens");
        getChildren()
                .addAll(
                        new LensBar(editor, commands, this::close),
                        Widgets.growing(bench),
                        Widgets.column("coding", new CodeView(lens), codeBar));

        parts.claim(commands);
        code.claim(commands);
        claimLayer(commands, Action.PARTS_LAYER, lens.partsLayer);
        claimLayer(commands, Action.FORM_LAYER, lens.formLayer);
        claimLayer(commands, Action.ELEMENTS_LAYER, lens.elementsLayer);
        BooleanBinding anyGlyph =
                editor.holds(sheet -> sheet.figure(editor.place()).isPresent());
        commands.on(Action.NAME_PART, () -> {
                    panel.set(Insights.Panel.LENS);
                    lens.mode.set(Lens.Mode.NAMING);
                    palette.begin();
                })
                .when(anyGlyph);
        commands.on(Action.TYPE_CODE, () -> {
                    panel.set(Insights.Panel.LENS);
                    codeBar.edit();
                })
                .when(anyGlyph);
        lens.mode.subscribe((before, after) -> {
            if (before == Lens.Mode.NAMING) {
                requestFocus();
            }
        });
    }

    @Override
    public void requestFocus() {
        canvas.requestFocus();
    }

    /** The selected glyph's parts and code in a few lines, for the inspector. */
    public Node summary() {
        return summary;
    }

    public void close() {
        if (panel.get() == Insights.Panel.LENS) {
            panel.set(Insights.Panel.NONE);
        }
    }

    /** Lets go of a gesture, or else of what is selected or picked, or else closes. */
    public void stepBack() {
        if (canvas.dropGesture()) {
            return;
        }
        if (lens.mode.get() == Lens.Mode.POINTING
                && lens.target.get().equals(Target.NONE)
                && lens.picked.get().isEmpty()) {
            close();
        }
        lens.letGo();
        lens.picked.set(Region.EMPTY);
    }

    private void claimLayer(Commands commands, Action action, BooleanProperty layer) {
        commands.on(action, () -> layer.set(!layer.get()))
                .when(lens.holds(glyph -> true))
                .checkedIf(layer);
    }

    private String hintKey(Editor editor) {
        if (lens.shown.get().isEmpty() || !lens.current.get()) {
            return editor.selected().get().isEmpty() ? "makeup.hint.no-glyph" : "makeup.hint.loading";
        }
        if (lens.mode.get() == Lens.Mode.DRAWING) {
            return "makeup.hint.drawing";
        }
        if (lens.mode.get() == Lens.Mode.NAMING) {
            return lens.picked.get().isEmpty() ? "makeup.hint.pick" : "makeup.hint.naming";
        }
        if (!lens.picked.get().isEmpty()) {
            return "makeup.hint.picked";
        }
        Dissection glyph = lens.shown.get().orElseThrow();
        if (lens.target.get().isDividerOf(glyph.analysis())) {
            return "makeup.hint.divider";
        }
        if (lens.target.get().isElementOf(glyph.analysis())) {
            return "makeup.hint.element";
        }
        boolean untaught = !glyph.makeup().isEmpty() && !glyph.figure().glyph().confirmed();
        return untaught ? "makeup.hint.unconfirmed" : "makeup.hint.pointing";
    }
}
