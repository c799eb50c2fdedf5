package org.bihua.studio.training;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** A page, and those that were opened from it, of which the last shows. */
final class Pages extends StackPane {
    private Runnable refresh = () -> {};

    Pages() {
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    void start(Node page, Runnable whenProjectChanged) {
        refresh = whenProjectChanged;
        getChildren().setAll(Parts.scrolling(page));
    }

    void refresh() {
        refresh.run();
    }

    void open(String title, String subtitle, Node content, Node... tools) {
        Button back = Parts.flat("training.back", MaterialDesignA.ARROW_LEFT, this::back);
        HBox heading = Widgets.row(
                "heading",
                back,
                Widgets.text(Legible.of(title), "title"),
                Widgets.text(subtitle, "muted"),
                Widgets.spacer());
        heading.getChildren().addAll(tools);
        top().setVisible(false);
        getChildren().add(Widgets.column("opened", heading, Widgets.growing(content)));
        back.requestFocus();
    }

    void back() {
        if (getChildren().size() > 1) {
            getChildren().remove(top());
            top().setVisible(true);
            top().requestFocus();
        }
    }

    private Node top() {
        return getChildren().get(getChildren().size() - 1);
    }
}
