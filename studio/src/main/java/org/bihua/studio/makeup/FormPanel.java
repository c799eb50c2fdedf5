package org.bihua.studio.makeup;

import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.bihua.engine.strokecode.GlyphForm;
import org.bihua.studio.ui.Widgets;

/** The thirteen forms as pictures. */
final class FormPanel extends VBox {
    private static final PseudoClass CHECKED = PseudoClass.getPseudoClass("checked");

    FormPanel(Lens lens, CodeEdits edits) {
        FlowPane forms = Widgets.styled(new FlowPane(), "chips", "forms");
        for (GlyphForm form : GlyphForm.values()) {
            Button button = Widgets.styled(new Button(form.symbols(), Pictograms.of(form)), "flat", "pictured");
            button.setId("form-" + form.symbols());
            button.setFocusTraversable(false);
            button.setOnAction(event -> edits.setForm(form));
            lens.shown.subscribe(shown -> button.pseudoClassStateChanged(
                    CHECKED,
                    shown.filter(glyph -> glyph.analysis().form() == form).isPresent()));
            forms.getChildren().add(button);
        }
        getChildren().addAll(Widgets.row("heading", Widgets.label("makeup.form", "caption")), forms);
    }
}
