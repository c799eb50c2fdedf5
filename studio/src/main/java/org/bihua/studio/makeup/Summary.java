package org.bihua.studio.makeup;

import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** The selected glyph's parts and code in a few lines, and the way into the lens. */
final class Summary extends VBox {
    Summary(Lens lens, Commands commands) {
        getStyleClass().add("makeup-summary");
        Label parts = Widgets.label(
                Words.live(() -> lens.latest.get().map(Summary::partsOf).orElse(""), lens.latest));
        parts.setId("summary-parts");
        Label code = Widgets.label(
                Words.live(() -> lens.latest.get().map(Summary::codeOf).orElse(""), lens.latest), "small");
        code.setId("summary-code");
        parts.visibleProperty().bind(lens.current);
        code.visibleProperty().bind(lens.current);
        getChildren()
                .addAll(
                        Widgets.row(
                                "heading",
                                Widgets.label("action.lens", "caption"),
                                Widgets.spacer(),
                                Buttons.labelled(commands, Action.LENS, MaterialDesignM.MAGNIFY_SCAN, "flat")),
                        parts,
                        code);
    }

    private static String partsOf(Dissection glyph) {
        return glyph.parts().isEmpty()
                ? Words.get("makeup.no-parts")
                : glyph.parts().stream().map(ShownPart::title).collect(Collectors.joining("   "));
    }

    private static String codeOf(Dissection glyph) {
        return String.join(" ", glyph.code().groups())
                + ShownPart.signOf(glyph.makeup().coding() == null);
    }
}
