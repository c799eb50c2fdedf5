package org.bihua.studio.makeup;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.StringBinding;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.bihua.engine.sample.Region;
import org.bihua.engine.structure.SubStructure;
import org.bihua.studio.ui.Fields;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The project's sub-structures, to name the picked ink from. Enter takes the marked one, and Up and Down move the mark. */
final class PartPalette extends VBox {
    private static final PseudoClass CHECKED = PseudoClass.getPseudoClass("checked");

    private final Lens lens;
    private final PartEdits edits;
    private final TextField search = new TextField();
    private final FlowPane tiles = Widgets.styled(new FlowPane(), "chips");
    private final Label about = Widgets.wrapping(Widgets.styled(new Label(), "muted", "small"));
    private List<SubStructure> found = List.of();
    private int marked;

    PartPalette(Lens lens, PartEdits edits) {
        this.lens = lens;
        this.edits = edits;
        getStyleClass().add("palette");
        search.setId("part-search");
        search.promptTextProperty().bind(Words.bind("makeup.palette.search"));
        Runnable close = () -> lens.mode.set(Lens.Mode.POINTING);
        Fields.leavable(search, close);
        search.setOnAction(event -> take(marked));
        search.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        about.visibleProperty().bind(lens.shown.map(Optional::isPresent));
        tiles.disableProperty().bind(lens.picked.isEqualTo(Region.EMPTY));
        getChildren()
                .addAll(
                        Widgets.row(
                                "heading",
                                Widgets.label("makeup.palette.title", "caption"),
                                Widgets.spacer(),
                                Widgets.iconButton(MaterialDesignC.CLOSE, "close", close)),
                        search,
                        tiles,
                        about);
        search.textProperty().subscribe(text -> show());
        lens.shown.subscribe(glyph -> show());
    }

    void begin() {
        search.clear();
        show();
        search.requestFocus();
    }

    private void show() {
        found = lens.shown
                .get()
                .filter(glyph -> lens.mode.get() == Lens.Mode.NAMING)
                .map(glyph -> PartSearch.find(glyph.table(), glyph.label(), search.getText()))
                .orElse(List.of());
        tiles.getChildren()
                .setAll(IntStream.range(0, found.size()).mapToObj(this::tileOf).toList());
        mark(0);
    }

    private Node tileOf(int index) {
        Label tile = Widgets.styled(new Label(found.get(index).name()), "tile");
        tile.setOnMouseMoved(event -> mark(index));
        tile.setOnMouseClicked(event -> take(index));
        return tile;
    }

    private void pressed(KeyEvent event) {
        if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
            event.consume();
            mark(Math.floorMod(marked + (event.getCode() == KeyCode.UP ? -1 : 1), Math.max(1, found.size())));
        }
    }

    private void mark(int index) {
        marked = index;
        for (int i = 0; i < found.size(); i++) {
            tiles.getChildren().get(i).pseudoClassStateChanged(CHECKED, i == index);
        }
        about.textProperty().bind(found.isEmpty() ? Words.bind("makeup.palette.nothing") : describe(found.get(index)));
    }

    private void take(int index) {
        if (index < found.size() && !tiles.isDisabled()) {
            edits.name(found.get(index).name());
        }
    }

    private static StringBinding describe(SubStructure row) {
        return Words.bind(
                Words.key("makeup.palette", row.position()),
                row.name(),
                row.strokeCount(),
                PartSearch.nicknamesOf(row));
    }
}
