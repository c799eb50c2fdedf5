package org.bihua.studio.proof;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.actions.Menus;
import org.bihua.studio.session.Session;
import org.controlsfx.control.GridView;

/** The tiles, selected as files are in a file manager. ControlsFX's grid has no selection of its own. */
final class Grid extends GridView<Tile> {
    private static final double WIDTH = 80;
    private static final double HEIGHT = 98;
    private static final double GAP = 3;

    /** What the grid's skin keeps free for its scroll bar. */
    private static final double SCROLL_BAR = 18;

    final Pictures pictures;
    private final Tray tray;

    Grid(Session session, Shelf shelf, Tray tray, Commands commands) {
        this.tray = tray;
        pictures =
                new Pictures(session, shelf, tray, () -> cells().flatMap(cell -> cell.tile().stream()), this::redraw);
        setId("proof-grid");
        // Set as a style, because the grid's own style sheet would override the properties.
        setStyle("-fx-cell-width: " + WIDTH + "; -fx-cell-height: " + HEIGHT + "; -fx-horizontal-cell-spacing: " + GAP
                + "; -fx-vertical-cell-spacing: " + GAP);
        setCellFactory(grid -> cell(commands));
        ContextMenu menu = Menus.forProof(commands);
        setOnContextMenuRequested(event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            tray.begin();
            requestFocus();
        });
        addEventFilter(ScrollEvent.SCROLL, event -> tray.begin());
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        skinProperty().subscribe(() -> flow().ifPresent(flow -> flow.setFixedCellSize(HEIGHT + 2 * GAP)));
        tray.selection.subscribe(this::show);
        tray.loading.subscribe((before, after) -> show(tray.selection.get(), tray.selection.get()));
    }

    /** Draws the tiles on the screen again, as the selection and the pictures now stand. */
    void redraw() {
        cells().forEach(TileCell::refresh);
    }

    private void show(Selection before, Selection now) {
        // An emptied grid throws its cells away, so between two subjects it is only blanked.
        boolean between = tray.loading.get() && now.tiles().isEmpty();
        setOpacity(between ? 0 : 1);
        if (between) {
            return;
        }
        if (!getItems().equals(now.tiles())) {
            getItems().setAll(now.tiles());
        }
        redraw();
        if (!before.current().map(Tile::key).equals(now.current().map(Tile::key)) || now.cursor() != before.cursor()) {
            flow().ifPresent(flow -> reveal(flow, now.cursor() / columns()));
        }
    }

    private static void reveal(VirtualFlow<?> flow, int row) {
        if (row == 0) {
            flow.setPosition(0);
        } else {
            flow.layout();
            flow.scrollTo(row);
        }
    }

    private TileCell cell(Commands commands) {
        TileCell cell = new TileCell(tray, pictures);
        cell.setOnMousePressed(
                event -> cell.tile().ifPresent(tile -> tray.select(now -> clicked(now, cell.getIndex(), event))));
        cell.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY
                    && event.getClickCount() == 2
                    && !event.isShortcutDown()
                    && !event.isShiftDown()) {
                commands.get(Action.OPEN_IN_EDITOR).run();
            }
        });
        return cell;
    }

    private static Selection clicked(Selection now, int index, MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return now.has(index) ? now : now.only(index);
        }
        if (event.isShiftDown()) {
            return now.through(index, event.isShortcutDown());
        }
        return event.isShortcutDown() ? now.toggled(index) : now.only(index);
    }

    private void pressed(KeyEvent event) {
        int at = tray.selection.get().cursor();
        OptionalInt target =
                switch (event.getCode()) {
                    case LEFT -> OptionalInt.of(at - 1);
                    case RIGHT -> OptionalInt.of(at + 1);
                    case UP -> OptionalInt.of(at < columns() ? at : at - columns());
                    case DOWN ->
                        OptionalInt.of(at / columns() < (getItems().size() - 1) / columns() ? at + columns() : at);
                    case HOME -> OptionalInt.of(0);
                    case END -> OptionalInt.of(Integer.MAX_VALUE);
                    default -> OptionalInt.empty();
                };
        target.ifPresent(index -> {
            event.consume();
            tray.select(now -> event.isShiftDown() ? now.through(index, false) : now.only(index));
        });
    }

    private int columns() {
        return Math.max(1, (int) ((getWidth() - SCROLL_BAR) / (WIDTH + 2 * GAP)));
    }

    private Optional<VirtualFlow<?>> flow() {
        return lookup(".virtual-flow") instanceof VirtualFlow<?> flow ? Optional.of(flow) : Optional.empty();
    }

    private Stream<TileCell> cells() {
        return lookupAll(".glyph-tile").stream()
                .map(TileCell.class::cast)
                .filter(cell -> cell.getParent().isVisible())
                .sorted(Comparator.comparingInt(TileCell::getIndex));
    }
}
