package org.bihua.studio.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.bihua.studio.ui.Widgets;

/** What stands beside the list for one row, and the change that is being drafted there, if any can be. */
record Detail(Optional<Form> form, List<Node> nodes) {
    /** Shows the nodes from top to bottom. At most one of them is a form. */
    static Detail of(Node... nodes) {
        return new Detail(
                Stream.of(nodes)
                        .filter(Form.class::isInstance)
                        .map(Form.class::cast)
                        .findFirst(),
                List.of(nodes));
    }

    /** A row's name, large, beside a line about it. */
    static Node heading(String name, ObservableValue<String> about) {
        return Widgets.row(
                "detail-heading",
                Widgets.styled(new Label(name), "name"),
                Widgets.growing(Widgets.wrapping(Widgets.label(about, "muted", "about"))));
    }

    static Label note(ObservableValue<String> text) {
        return Widgets.wrapping(Widgets.label(text, "muted", "small"));
    }

    /** Shows what a value calls for, and follows the value only while it is in the window. */
    static <T> VBox following(ObservableValue<T> value, Function<T, Node> view) {
        VBox place = new VBox();
        value.when(isInWindow(place)).subscribe(now -> place.getChildren().setAll(view.apply(now)));
        return place;
    }

    /** Unlike a binding, this is held by the node for as long as something observes it. */
    static ObservableValue<Boolean> isInWindow(Node node) {
        return node.sceneProperty().map(scene -> true).orElse(false);
    }
}
