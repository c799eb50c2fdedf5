package org.bihua.studio.makeup;

import java.util.List;
import java.util.Optional;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.ui.Widgets;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The glyph's parts, each with what can be done to it. */
final class PartsPanel extends VBox {
    private final Lens lens;
    private final PartEdits edits;
    private final FlowPane chips = Widgets.styled(new FlowPane(), "chips", "parts");

    PartsPanel(Lens lens, PartEdits edits, Commands commands) {
        this.lens = lens;
        this.edits = edits;
        getChildren()
                .addAll(
                        Widgets.row(
                                "heading",
                                Widgets.label("makeup.parts", "caption"),
                                Widgets.spacer(),
                                Buttons.labelled(commands, Action.NAME_PART, MaterialDesignT.TAG_OUTLINE, "flat"),
                                Buttons.icon(commands, Action.RESET_PARTS, MaterialDesignR.RESTORE)),
                        chips);
        chips.visibleProperty().bind(lens.shown.map(Optional::isPresent));
        lens.shown.map(glyph -> glyph.map(Dissection::parts).orElse(List.of())).subscribe(this::show);
    }

    private void show(List<ShownPart> parts) {
        chips.getChildren().setAll(parts.stream().map(this::chipOf).toList());
        if (parts.isEmpty()) {
            chips.getChildren().add(Widgets.label("makeup.no-parts", "muted", "small"));
        }
    }

    private Node chipOf(ShownPart part) {
        Label name = Widgets.styled(new Label(part.name()), "name");
        HBox chip = Widgets.row(
                "part",
                name,
                Widgets.label(part.proposed() ? "makeup.proposed" : "standing.confirmed", "muted", "small"));
        chip.setOnMouseClicked(event -> lens.picked.set(part.region()));
        if (part.proposed()) {
            chip.getChildren()
                    .add(Widgets.styled(
                            Widgets.iconButton(MaterialDesignC.CHECK, "action.confirm-part", edits::confirm),
                            "confirm-part"));
        }
        chip.getChildren()
                .add(Widgets.styled(
                        Widgets.iconButton(MaterialDesignC.CLOSE, "action.remove-part", () -> edits.remove(part)),
                        "remove-part"));
        chip.getChildren()
                .filtered(Button.class::isInstance)
                .forEach(button -> button.setOnMouseClicked(Event::consume));
        return chip;
    }
}
