package org.bihua.studio.labels;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.TilePane;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;

/** The page of found characters that holds the marked one. */
final class FoundGrid extends TilePane {
    static final int COLUMNS = 10;
    static final int PAGE = 4 * COLUMNS;

    private static final PseudoClass CHECKED = PseudoClass.getPseudoClass("checked");

    private final Finder finder;
    private final Consumer<String> onChosen;
    private List<Entry> shown = List.of();

    FoundGrid(Finder finder, Consumer<String> onChosen) {
        this.finder = finder;
        this.onChosen = onChosen;
        setId("found");
        setPrefColumns(COLUMNS);
        setOnScroll(event -> finder.move(-PAGE * (int) Math.signum(event.getDeltaY())));
        finder.found.subscribe(found -> show());
        finder.marked.subscribe(marked -> show());
    }

    private void show() {
        List<Entry> found = finder.found.get();
        int first = finder.marked.get() / PAGE * PAGE;
        List<Entry> page = found.stream().skip(first).limit(PAGE).toList();
        if (!page.equals(shown)) {
            shown = page;
            getChildren()
                    .setAll(IntStream.range(0, page.size())
                            .mapToObj(i -> tileOf(page.get(i), i))
                            .toList());
        }
        for (int i = 0; i < page.size(); i++) {
            getChildren().get(i).pseudoClassStateChanged(CHECKED, first + i == finder.marked.get());
        }
    }

    private Node tileOf(Entry entry, int place) {
        String label = entry.label();
        Label tile = Widgets.text(Legible.of(label), "tile");
        if (!tile.getText().equals(label)) {
            tile.getStyleClass().add("fontless");
            tile.setGraphic(Widgets.text(String.join("", entry.components()), "components"));
        }
        tile.setOnMouseMoved(event -> finder.move(place - finder.marked.get() % PAGE));
        tile.setOnMouseClicked(event -> {
            if (event.isShiftDown()) {
                finder.takeAsComponent(label);
            } else {
                onChosen.accept(label);
            }
        });
        return tile;
    }
}
