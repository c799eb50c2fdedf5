package org.bihua.studio.annotate;

import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.bihua.engine.sample.Ink;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.ui.Widgets;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** For ink: the strokes in time, with replay and the switch that spreads overlaid glyphs out. */
final class TimelineBar extends HBox {
    TimelineBar(Editor editor, Commands commands) {
        getStyleClass().addAll("row", "timeline-bar");
        Button spread = Buttons.icon(commands, Action.SPREAD, MaterialDesignA.ARROW_EXPAND_HORIZONTAL);
        getChildren()
                .addAll(
                        Buttons.icon(commands, Action.REPLAY, MaterialDesignP.PLAY),
                        Widgets.growing(new StrokeTimeline(editor)),
                        Widgets.shownIf(spread.disableProperty().not(), spread));
        Widgets.shownIf(editor.holds(sheet -> sheet.handwriting() instanceof Ink), this);
    }
}
