package org.bihua.studio.shell;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import org.bihua.projects.store.Backup;
import org.bihua.studio.ui.Prompt;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.jspecify.annotations.Nullable;

/** A project's backups, newest first, to choose one to go back to. */
final class BackupsForm extends Prompt {
    private static final double MEGABYTE = 1 << 20;

    private final ListView<Backup> list = new ListView<>();

    /** {@code others} are the buttons for a project that is open. */
    BackupsForm(Consumer<Backup> restore, Node... others) {
        super("backups");
        list.setId("backups");
        list.setPlaceholder(Widgets.label("backups.none", "muted"));
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Backup backup, boolean empty) {
                super.updateItem(backup, empty);
                setGraphic(empty || backup == null ? null : describe(backup));
            }
        });
        getChildren().addAll(list, Widgets.wrapping(Widgets.label("backups.hint", "muted", "small")));
        MultipleSelectionModel<Backup> selection = list.getSelectionModel();
        end(list, "backups.restore", () -> restore.accept(selection.getSelectedItem()), others)
                .disableProperty()
                .bind(selection.selectedItemProperty().isNull());
    }

    void show(List<Backup> backups) {
        list.getItems().setAll(backups);
    }

    private static Node describe(Backup backup) {
        return Widgets.row(
                "backup",
                Widgets.text(Words.moment(backup.time()), "moment"),
                Widgets.label(Words.key("backups.kind", backup.kind()), "muted"),
                Widgets.spacer(),
                Widgets.label(Words.bind("backups.size", backup.bytes() / MEGABYTE), "muted"));
    }
}
