package org.bihua.studio.actions;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Every action that has a key, under the name of its menu. It takes two pages, which Left and Right turn. */
public final class KeyHelp extends VBox {
    private static final int MOST_COLUMNS = 4;

    /** Opens at the page of the keys that are in force. */
    public KeyHelp(Commands commands) {
        getStyleClass().add("key-help");
        ObjectProperty<Page> shown = new SimpleObjectProperty<>(Page.of(Keyboard.scopeOf(commands)));
        StackPane pages = new StackPane();
        for (Page page : Page.values()) {
            Node columns = columnsOf(page);
            columns.visibleProperty().bind(shown.isEqualTo(page));
            pages.getChildren().add(columns);
        }
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                event.consume();
                shown.set(event.getCode() == KeyCode.LEFT ? Page.GENERAL : Page.SPECIAL);
            }
        });
        getChildren().addAll(Widgets.choice("keys", List.of(Page.values()), shown), pages);
    }

    /** The longest menu first, and each in the column that is then the shortest. */
    private static Node columnsOf(Page page) {
        List<VBox> columns = Stream.generate(() -> Widgets.column("key-column"))
                .limit(MOST_COLUMNS)
                .toList();
        Stream.of(Group.Heading.values())
                .map(heading -> linesOf(heading, page))
                .filter(lines -> lines.size() > 1)
                .sorted(Comparator.comparing(lines -> -lines.size()))
                .forEach(lines -> Collections.min(columns, Comparator.comparing(column -> column.getChildren()
                                .size()))
                        .getChildren()
                        .addAll(lines));
        return Widgets.styled(new HBox(columns.toArray(Node[]::new)), "key-page");
    }

    private static List<Node> linesOf(Group.Heading heading, Page page) {
        return Stream.concat(
                        Stream.<Node>of(Widgets.label(Words.key("menu", heading), "caption")),
                        heading.groups().stream()
                                .filter(group -> Page.of(group.scope()) == page)
                                .flatMap(group -> rowsOf(group).stream()))
                .toList();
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

    private enum Page {
        GENERAL,
        SPECIAL;

        static Page of(Group.Scope scope) {
            return scope == Group.Scope.GENERAL ? GENERAL : SPECIAL;
        }
    }
}
