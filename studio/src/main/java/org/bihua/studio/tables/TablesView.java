package org.bihua.studio.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.bihua.engine.sample.Region;
import org.bihua.projects.tables.Table;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.FileDialogs;
import org.bihua.studio.ui.Overlay;
import org.bihua.studio.ui.Theme;
import org.bihua.studio.ui.Widgets;

/** The linguist's workspace. It reads the project only while it is shown. */
public final class TablesView extends HBox {
    private static final KeyCombination FIND = KeyCombination.valueOf("Shortcut+F");

    private final Session session;
    private final Overlay overlay;
    private final ObservableValue<Boolean> shown;
    private final Desk desk;
    private final TableFiles files;
    private final List<PageView<?>> pages;
    private final ObjectProperty<PageView<?>> current;

    /** {@code annotate} opens a sample in the Annotate workspace, at the glyph that holds some ink. */
    public TablesView(
            Session session,
            Commands commands,
            Overlay overlay,
            FileDialogs dialogs,
            ObservableValue<Boolean> shown,
            BiConsumer<Long, Region> annotate) {
        this.session = session;
        this.overlay = overlay;
        this.shown = shown;
        getStyleClass().add("tables");
        getStylesheets().add(styleSheet());
        desk = new Desk(
                session,
                new Findings(session),
                new Changes(session, this::askAbout),
                specimen -> annotate.accept(specimen.sample(), specimen.region()));
        files = new TableFiles(desk, dialogs);
        pages = Stream.<Listing<?>>of(
                        new HeadsAndTails(desk),
                        new Assignments(desk),
                        new CodedSubStructures(desk),
                        new Dictionary(desk),
                        new Contrasts(desk),
                        new Duplicates(desk),
                        new Suggestions(desk),
                        new History(desk))
                .<PageView<?>>map(listing -> new PageView<>(listing, desk, commands))
                .toList();
        current = new SimpleObjectProperty<>(pages.get(0));
        StackPane place = Widgets.growing(new StackPane());
        place.setMinWidth(0);
        getChildren().addAll(new Sidebar(pages, current), place);
        current.subscribe((before, after) -> turnTo(place));
        shown.subscribe((before, after) -> turnTo(place));
        session.overview().when(shown).subscribe((before, after) -> reload());
        shown.subscribe((before, after) -> {
            if (after && current.get().rows.total.get().isEmpty()) {
                reload();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (FIND.match(event)) {
                current.get().find();
            }
        });
        claim(commands);
    }

    /** The actions that turn to its pages, from any workspace. */
    public static List<Action> pageActions() {
        return Stream.of(Page.values()).map(page -> page.action).toList();
    }

    static String styleSheet() {
        return Theme.styleSheet(TablesView.class, "tables.css");
    }

    /** Takes a dropped CSV file as the table that is on show, and says whether it did. */
    public boolean take(List<Path> dropped) {
        Optional<Table> table =
                current.get().page().table().filter(any -> shown.getValue() && TableFiles.isOneTable(dropped));
        table.ifPresent(into -> files.read(into, dropped.get(0)));
        return table.isPresent();
    }

    /** Puts the focus where the keys work. */
    public void giveBackKeys() {
        current.get().giveBackKeys();
    }

    /** A page that is out of sight is out of the window too, and so asks for no evidence. */
    private void turnTo(StackPane place) {
        place.getChildren().clear();
        desk.findings().turnPage();
        if (shown.getValue()) {
            place.getChildren().add(current.get());
            giveBackKeys();
        }
    }

    private void reload() {
        Stream.concat(Stream.of(current.get()), pages.stream()).distinct().forEach(page -> page.rows.reload(session));
        desk.findings().forget();
    }

    private void askAbout(Changes.Pending change) {
        Runnable apply = () -> {
            overlay.close();
            desk.changes().apply(change);
        };
        overlay.show("tables.preview.title", new PreviewView(change, apply, overlay::close), () -> {
            change.wanted().set(false);
            giveBackKeys();
        });
    }

    private void claim(Commands commands) {
        for (PageView<?> page : pages) {
            commands.on(page.page().action, () -> {
                        current.set(page);
                        commands.get(Action.TABLES).run();
                    })
                    .checkedIf(whileShown(current.isEqualTo(page)));
        }
        ObservableValue<Form> form = current.flatMap(page -> page.form).map(any -> any.orElse(null));
        ObservableValue<Boolean> isTable =
                current.map(page -> page.page().table().isPresent());
        commands.on(Action.FIND_ROW, () -> current.get().find()).when(shown);
        commands.on(Action.ADD_ROW, () -> current.get().addRow()).when(whileShown(current.map(PageView::canAdd)));
        commands.on(Action.REMOVE_ROW, () -> current.get().removeRow())
                .when(whileShown(current.flatMap(PageView::canRemove)));
        commands.on(Action.PREVIEW_CHANGE, () -> form.getValue().submit()).when(whileShown(form.flatMap(Form::ready)));
        commands.on(Action.REVERT_ROW, () -> form.getValue().draft().revert())
                .when(whileShown(form.flatMap(open -> open.draft().changed)));
        commands.on(Action.IMPORT_TABLE, () -> current.get().page().table().ifPresent(files::chooseAndRead))
                .when(whileShown(isTable));
        commands.on(Action.EXPORT_TABLE, () -> current.get().page().table().ifPresent(files::chooseAndWrite))
                .when(whileShown(isTable));
    }

    private ObservableValue<Boolean> whileShown(ObservableValue<Boolean> condition) {
        return shown.flatMap(is -> is ? condition : null).orElse(false);
    }
}
