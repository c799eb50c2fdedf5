package org.bihua.studio.makeup;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.Element;
import org.bihua.engine.strokecode.ElementType;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.ui.Widgets;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The nine types, and the elements in their order, part by part. */
final class ElementsPanel extends VBox {
    private static final PseudoClass CHECKED = PseudoClass.getPseudoClass("checked");

    private final Lens lens;
    private final FlowPane chips = Widgets.styled(new FlowPane(), "chips", "elements");

    ElementsPanel(Lens lens, Commands commands) {
        this.lens = lens;
        HBox types = Widgets.row("types");
        for (ElementType type : ElementType.values()) {
            Button button = Buttons.pictured(commands, CodeEdits.actionOf(type), Pictograms.of(type));
            button.setText(Integer.toString(type.symbol()));
            types.getChildren().add(button);
        }
        getChildren()
                .addAll(
                        Widgets.row(
                                "heading",
                                Widgets.label("makeup.elements", "caption"),
                                Widgets.spacer(),
                                Buttons.icon(commands, Action.ELEMENT_EARLIER, MaterialDesignA.ARROW_LEFT),
                                Buttons.icon(commands, Action.ELEMENT_LATER, MaterialDesignA.ARROW_RIGHT),
                                Buttons.icon(commands, Action.ADD_ELEMENT, MaterialDesignP.PENCIL_PLUS_OUTLINE),
                                Buttons.icon(commands, Action.REMOVE_ELEMENT, MaterialDesignD.DELETE_OUTLINE)),
                        types,
                        chips);
        lens.shown.map(glyph -> glyph.map(Dissection::analysis)).subscribe(analysis -> {
            chips.getChildren().clear();
            analysis.ifPresent(this::show);
            markTarget();
        });
        lens.target.subscribe(target -> markTarget());
    }

    private void show(Analysis analysis) {
        List<Element> elements = analysis.elements();
        for (int i = 0; i < Math.min(elements.size(), Tags.MOST_ELEMENTS); i++) {
            if (i > 0 && elements.get(i).part() != elements.get(i - 1).part()) {
                chips.getChildren().add(Widgets.styled(new Pane(), "divider"));
            }
            chips.getChildren().add(chipOf(i, elements.get(i).type()));
        }
    }

    private Node chipOf(int index, ElementType type) {
        Label chip = Widgets.styled(new Label(Integer.toString(index + 1), Pictograms.of(type)), "element");
        chip.setId("element-" + (index + 1));
        chip.setUserData(Target.element(index));
        chip.setTooltip(Widgets.tip(CodeEdits.actionOf(type).title()));
        chip.setOnMouseClicked(event -> lens.target.set(Target.element(index)));
        return chip;
    }

    private void markTarget() {
        chips.getChildren()
                .forEach(chip ->
                        chip.pseudoClassStateChanged(CHECKED, lens.target.get().equals(chip.getUserData())));
    }
}
