package org.bihua.studio.proof;

import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.controlsfx.control.GridCell;
import org.jspecify.annotations.Nullable;

/** A glyph's ink over its label and its signs. */
final class TileCell extends GridCell<Tile> {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass SUSPECT = PseudoClass.getPseudoClass("suspect");

    private final Tray tray;
    private final Pictures pictures;
    private final StackPane ink = Widgets.styled(new StackPane(), "ink");
    private final Label name = Widgets.text("", "name");
    private final HBox signs = Widgets.row("signs", name);
    private final VBox face = Widgets.column("face", ink, signs);
    private Optional<Picture> drawn = Optional.empty();
    private Optional<Tile> signed = Optional.empty();

    TileCell(Tray tray, Pictures pictures) {
        this.tray = tray;
        this.pictures = pictures;
        getStyleClass().add("glyph-tile");
        ink.setMinSize(Picture.SIZE, Picture.SIZE);
        setGraphic(face);
    }

    Optional<Tile> tile() {
        return isEmpty() ? Optional.empty() : Optional.ofNullable(getItem());
    }

    @Override
    protected void updateItem(@Nullable Tile tile, boolean empty) {
        super.updateItem(tile, empty);
        refresh();
    }

    /** The grid empties a cell each time before it fills it, so what was drawn is kept until it differs. */
    void refresh() {
        face.setVisible(tile().isPresent());
        tile().ifPresent(tile -> {
            Selection selection = tray.selection.get();
            pseudoClassStateChanged(CHOSEN, selection.has(getIndex()));
            pseudoClassStateChanged(CURRENT, selection.cursor() == getIndex());
            Optional<Picture> picture = pictures.of(tile);
            if (!picture.equals(drawn)) {
                drawn = picture;
                ink.getChildren().setAll(picture.map(Picture::nodes).orElse(List.of()));
            }
            if (!signed.equals(Optional.of(tile))) {
                sign(tile);
                signed = Optional.of(tile);
            }
        });
    }

    private void sign(Tile tile) {
        name.textProperty().bind(Words.live(() -> Legible.of(Signs.caption(tile))));
        name.pseudoClassStateChanged(SUSPECT, tile.suspect().isPresent());
        setAccessibleText(Signs.caption(tile) + ", " + Signs.describe(tile));
        if (signed.filter(before -> haveSameIcons(before, tile)).isEmpty()) {
            signs.getChildren().retainAll(name);
            if (tile.suspect().isEmpty()) {
                signs.getChildren().add(tile.standing().badge());
            }
            tile.flag()
                    .ifPresent(kind -> signs.getChildren().add(Widgets.styled(Widgets.icon(Signs.of(kind)), "flag")));
        }
    }

    private static boolean haveSameIcons(Tile one, Tile other) {
        return one.standing() == other.standing()
                && one.flag().equals(other.flag())
                && one.suspect().isPresent() == other.suspect().isPresent();
    }
}
