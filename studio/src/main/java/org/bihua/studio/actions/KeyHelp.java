package org.bihua.studio.actions;

import java.util.List;
import javafx.beans.binding.StringBinding;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Every action that has a key, under the name of its menu. */
public final class KeyHelp extends HBox {
    private static final List<List<Group.Heading>> COLUMNS = List.of(
            List.of(Group.Heading.GLYPH),
            List.of(Group.Heading.MAKEUP),
            List.of(Group.Heading.EDIT, Group.Heading.FILE),
            List.of(Group.Heading.GO, Group.Heading.VIEW),
            List.of(Group.Heading.LINE, Group.Heading.MODEL, Group.Heading.HELP),
            List.of(Group.Heading.PROOF));

    public KeyHelp() {
        getStyleClass().add("key-help");
        for (List<Group.Heading> headings : COLUMNS) {
            VBox column = Widgets.column("key-column");
            for (Group.Heading heading : headings) {
                column.getChildren().add(Widgets.label(Words.key("menu", heading), "caption"));
                heading.groups().forEach(group -> column.getChildren().addAll(rowsOf(group)));
            }
            getChildren().add(column);
        }
    }

    private static List<Node> rowsOf(Group group) {
        if (group.isNumbered()) {
            return List.of(row(Words.bind(Words.key("group", group)), "1 – 9"));
        }
        return group.actions().stream()
                .filter(action -> !action.keys.isEmpty())
                .map(action -> row(action.title(), action.keyText()))
                .toList();
    }

    private static Node row(StringBinding title, String key) {
        return Widgets.row(
                "key-row",
                Widgets.label(title),
                Widgets.spacer(),
                Widgets.whole(Widgets.styled(new Label(key), "key")));
    }
}
