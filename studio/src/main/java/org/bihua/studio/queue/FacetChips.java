package org.bihua.studio.queue;

import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The filters that the queue's own controls do not show. A click takes one off. */
final class FacetChips extends FlowPane {
    private final SampleQueue queue;

    FacetChips(SampleQueue queue) {
        this.queue = queue;
        getStyleClass().add("facets");
        Widgets.shownIf(Bindings.isNotEmpty(getChildren()), this);
        queue.query().subscribe(query -> show());
    }

    private void show() {
        QueueQuery query = queue.query().get();
        getChildren().clear();
        for (Facet facet : Facet.of(query)) {
            boolean inSight = !facet.without().text().equals(query.text())
                    || (facet.without().state() != query.state() && QueueView.STATES.contains(query.state()));
            if (!inSight) {
                Button chip = Widgets.styled(new Button(null, Widgets.icon(MaterialDesignC.CLOSE)), "facet");
                chip.setMnemonicParsing(false);
                chip.setFocusTraversable(false);
                chip.textProperty().bind(Words.live(facet.text()::get));
                chip.setOnAction(event -> queue.refine(now -> facet.without()));
                getChildren().add(chip);
            }
        }
    }
}
