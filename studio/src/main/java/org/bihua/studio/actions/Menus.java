package org.bihua.studio.actions;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseEvent;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Menus made from the catalogue. */
public final class Menus {
    private static final Set<Group> SWITCH_GROUPS = EnumSet.of(
            Group.TOOLS,
            Group.LENS,
            Group.DIRECTION,
            Group.KIND,
            Group.LANGUAGE,
            Group.WORKSPACES,
            Group.PROOF_PAGES,
            Group.TABLE_PAGES,
            Group.PANELS,
            Group.APPEARANCE);

    private static final PseudoClass POINTED = PseudoClass.getPseudoClass("pointed");

    private Menus() {}

    /** Every action. The menu of recent projects goes in with the other ways to open one. */
    public static MenuBar bar(Commands commands, Menu recentProjects) {
        MenuBar bar = new MenuBar();
        keepKeysOnPassing(bar);
        for (Group.Heading heading : Group.Heading.values()) {
            Menu menu = menu(Words.key("menu", heading), items(commands, heading.groups()));
            heading.workspace().ifPresent(only -> menu.visibleProperty().bind(commands.get(only).checked));
            bar.getMenus().add(menu);
        }
        bar.getMenus().get(0).getItems().add(Group.PROJECT.actions().indexOf(Action.OPEN_PROJECT) + 1, recentProjects);
        return bar;
    }

    /** What can be done to the glyph under the pointer. */
    public static ContextMenu forGlyph(Commands commands) {
        ContextMenu menu = new ContextMenu();
        menu.getItems().setAll(items(commands, Group.Heading.GLYPH.groups()));
        return menu;
    }

    /** What can be done to the glyphs that are selected in Proof. */
    public static ContextMenu forProof(Commands commands) {
        ContextMenu menu = new ContextMenu();
        menu.getItems().setAll(items(commands, List.of(Group.PROOF_SELECTION, Group.PROOF_FLAGS)));
        return menu;
    }

    /** A button that drops down a group of choices and names the one that holds. */
    public static MenuButton chooser(Commands commands, Group group) {
        MenuButton button = Widgets.whole(Widgets.styled(new MenuButton(), "flat", "chooser"));
        button.setId(Words.key("group", group).replace('.', '-'));
        button.setFocusTraversable(false);
        button.setTooltip(Widgets.tip(Words.bind(Words.key("group", group))));
        button.getItems().setAll(items(commands, group));
        Observable[] switches = group.actions().stream()
                .map(action -> commands.get(action).checked)
                .toArray(Observable[]::new);
        button.textProperty().bind(Words.live(() -> chosenIn(commands, group), switches));
        return button;
    }

    /**
     * JavaFX would give the arrows and Esc to a menu that the pointer has merely passed over, so the menu is not told.
     * That costs it the hover state, for which another stands in.
     */
    private static void keepKeysOnPassing(MenuBar bar) {
        bar.addEventFilter(MouseEvent.MOUSE_ENTERED_TARGET, event -> {
            if (event.getTarget() instanceof MenuButton title
                    && bar.getMenus().stream().noneMatch(Menu::isShowing)) {
                title.pseudoClassStateChanged(POINTED, true);
                event.consume();
            }
        });
        bar.addEventFilter(MouseEvent.MOUSE_EXITED_TARGET, event -> {
            if (event.getTarget() instanceof MenuButton title) {
                title.pseudoClassStateChanged(POINTED, false);
            }
        });
    }

    private static String chosenIn(Commands commands, Group group) {
        return group.actions().stream()
                .filter(action -> commands.get(action).checked.get())
                .map(action -> action.title().get())
                .collect(Collectors.joining());
    }

    private static List<MenuItem> items(Commands commands, List<Group> groups) {
        List<MenuItem> items = new ArrayList<>();
        for (Group group : groups) {
            if (group.isSubmenu()) {
                items.add(menu(Words.key("group", group), items(commands, group)));
            } else {
                items.add(new SeparatorMenuItem());
                items.addAll(items(commands, group));
            }
        }
        return items.subList(1, items.size());
    }

    private static List<MenuItem> items(Commands commands, Group group) {
        return group.actions().stream()
                .map(action -> item(action, commands.get(action)))
                .toList();
    }

    private static Menu menu(String key, List<MenuItem> items) {
        Menu menu = new Menu();
        menu.setId(key.replace('.', '-'));
        menu.textProperty().bind(Words.bind(key));
        menu.getItems().setAll(items);
        return menu;
    }

    private static MenuItem item(Action action, Command command) {
        MenuItem item = SWITCH_GROUPS.contains(action.group) ? checkItem(command) : new MenuItem();
        item.setId(Words.key("item", action).replace('.', '-'));
        item.textProperty().bind(action.title());
        item.disableProperty().bind(command.enabled.not());
        item.setOnAction(event -> command.run());
        action.keys.stream().findFirst().ifPresent(item::setAccelerator);
        return item;
    }

    private static MenuItem checkItem(Command command) {
        CheckMenuItem item = new CheckMenuItem();
        command.checked.subscribe(item::setSelected);
        // A click flips the tick by itself, even when the command leaves its switch as it was.
        item.selectedProperty().subscribe(() -> Platform.runLater(() -> item.setSelected(command.checked.get())));
        return item;
    }
}
