package org.bihua.studio.data;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.FileDialogs;
import org.bihua.studio.ui.Theme;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;

/** The Data workspace. Its pages read the project only while they are shown. */
public final class DataView extends HBox {
    private final ObjectProperty<Action> page = new SimpleObjectProperty<>(Action.IMPORT);
    private final VBox sidebar = Widgets.column("sidebar");
    private final StackPane pages = new StackPane();
    private final ImportPage importing;

    public DataView(Session session, Commands commands, FileDialogs dialogs, ObservableValue<Boolean> shown, ObservableValue<QueueQuery> filter) {
        getStyleClass().add("data");
        getStylesheets().add(Theme.styleSheet(DataView.class, "data.css"));
        importing = new ImportPage(session, commands, dialogs);
        add(Action.IMPORT, MaterialDesignF.FILE_IMPORT_OUTLINE, importing);
        pages.setMinSize(0, 0);
        getChildren().addAll(sidebar, Widgets.growing(pages));
    }

    /** Turns to the page of an action. */
    public void open(Action wanted) {
        page.set(wanted);
    }

    public boolean shows(Action wanted) {
        return page.get() == wanted;
    }

    /** Shows what importing some files would do. */
    public void preview(List<Path> paths) {
        open(Action.IMPORT);
        importing.preview(paths);
    }

    private ObservableValue<Boolean> inSight(Action action, ObservableValue<Boolean> shown) {
        return Bindings.createBooleanBinding(() -> shown.getValue() && shows(action), shown, page);
    }

    private void add(Action action, Ikon icon, Node view) {
        sidebar.getChildren().add(Widgets.pageEntry(Words.key("data.page", action), icon, page.isEqualTo(action), () -> open(action)));
        pages.getChildren().add(Widgets.shownIf(page.isEqualTo(action), view));
    }
}
