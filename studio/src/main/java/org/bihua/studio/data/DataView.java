package org.bihua.studio.data;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.FileDialogs;
import org.bihua.studio.ui.Theme;
import org.bihua.studio.ui.Widgets;

/** The Data workspace: choices on the left, and on the right what comes of them. */
public final class DataView extends HBox {
    private final ObjectProperty<Direction> direction = new SimpleObjectProperty<>(Direction.IMPORT);
    private final ImportPage importing;
    private final ExportPage exporting;

    /** {@code filter} is the queue's. */
    public DataView(
            Session session,
            Commands commands,
            FileDialogs dialogs,
            ObservableValue<Boolean> shown,
            ObservableValue<QueueQuery> filter) {
        getStyleClass().add("data");
        getStylesheets().add(Theme.styleSheet(DataView.class, "data.css"));
        BooleanBinding in = direction.isEqualTo(Direction.IMPORT);
        BooleanBinding out = Bindings.createBooleanBinding(() -> shown.getValue() && !in.get(), shown, in);
        importing = new ImportPage(session, commands, dialogs);
        exporting = new ExportPage(session, commands, dialogs, out, filter);
        VBox choices = Widgets.column(
                "side",
                Widgets.choice("data.page", List.of(Direction.values()), direction),
                Widgets.shownIf(in, importing.form()),
                Widgets.shownIf(in.not(), exporting.form()));
        StackPane pages = new StackPane(Widgets.shownIf(in, importing), Widgets.shownIf(in.not(), exporting));
        pages.setMinSize(0, 0);
        pages.setPrefSize(0, 0);
        getChildren().addAll(Widgets.styled(Parts.scrolling(choices), "choices"), Widgets.growing(pages));
    }

    public ObjectProperty<Direction> direction() {
        return direction;
    }

    /** Shows what importing some files would do. */
    public void preview(List<Path> paths) {
        direction.set(Direction.IMPORT);
        importing.preview(paths);
    }

    /** The two pages. */
    public enum Direction {
        IMPORT,
        EXPORT
    }
}
