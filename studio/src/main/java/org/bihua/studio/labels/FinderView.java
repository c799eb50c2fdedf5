package org.bihua.studio.labels;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.bihua.studio.pad.Paper;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Overlay;
import org.bihua.studio.ui.Theme;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** A card on which to find a label. The keys stay in its one field, and the arrows move through what was found. */
public final class FinderView extends VBox {
    /** The side of the picture of the glyph that is being labelled. */
    public static final double PICTURE_SIZE = 88;

    /** The commonest radicals that the bundled font has, by stroke count. */
    private static final String RADICALS = "亻讠阝刂冫厂口艹氵扌土女忄纟辶山宀犭马门广彳饣囗木月日王火心贝车钅石疒目禾鸟衤虫竹米足鱼雨";

    private static final Map<KeyCode, Integer> MOVES = Map.of(
            KeyCode.LEFT,
            -1,
            KeyCode.RIGHT,
            1,
            KeyCode.UP,
            -FoundGrid.COLUMNS,
            KeyCode.DOWN,
            FoundGrid.COLUMNS,
            KeyCode.PAGE_UP,
            -FoundGrid.PAGE,
            KeyCode.PAGE_DOWN,
            FoundGrid.PAGE);

    private final Finder finder;
    private final Consumer<String> onChosen;
    private final TextField field = new TextField();

    private FinderView(Session session, Node picture, Consumer<String> onChosen) {
        this.finder = new Finder(session);
        this.onChosen = onChosen;
        getStyleClass().add("finder");
        getStylesheets().add(Theme.styleSheet(FinderView.class, "labels.css"));
        field.setId("label-query");
        field.promptTextProperty().bind(Words.bind("labels.prompt"));
        field.textProperty().bindBidirectional(finder.query);
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        finder.query.subscribe(text -> {
            if (field.getCaretPosition() == 0) {
                field.end();
            }
        });
        getChildren()
                .addAll(
                        Widgets.row("columns", Widgets.column("typed", field, results(), about()), drawing(picture)),
                        Widgets.label("labels.radicals", "caption"),
                        radicals(),
                        Widgets.label("labels.keys", "muted", "small"));
    }

    /** Shows the card, with a picture of the glyph, and closes it before it hands over the chosen label. */
    public static void show(
            Overlay overlay, Session session, Node picture, Consumer<String> onChosen, Runnable whenClosed) {
        FinderView view = new FinderView(session, picture, label -> {
            overlay.close();
            onChosen.accept(label);
        });
        overlay.show("labels.title", view, whenClosed);
        view.field.requestFocus();
    }

    private Node results() {
        Label hint = Widgets.wrapping(Widgets.label(
                Words.live(
                        () -> Words.get(finder.query.get().isBlank() ? "labels.examples" : "labels.nothing"),
                        finder.query),
                "muted",
                "examples"));
        return Widgets.styled(
                new StackPane(
                        new FoundGrid(finder, onChosen), Widgets.shownIf(finder.found.isEqualTo(List.of()), hint)),
                "results");
    }

    private Node about() {
        Label facts = Widgets.label(Words.live(
                () -> finder.markedEntry().map(Entry::about).map(Legible::of).orElse(""), finder.found, finder.marked));
        facts.setId("label-facts");
        Label place = Widgets.label(
                Words.live(
                        () -> Words.get(
                                "labels.place",
                                finder.marked.get() + 1,
                                finder.found.get().size()),
                        finder.found,
                        finder.marked),
                "muted",
                "small");
        place.visibleProperty().bind(finder.found.isNotEqualTo(List.of()));
        return Widgets.row("about", facts, Widgets.spacer(), Widgets.whole(place));
    }

    private Node drawing(Node picture) {
        Button clear = Widgets.styled(Widgets.button("labels.clear", finder.pad::clear), "flat", "small");
        BooleanBinding blank = finder.pad.blank();
        clear.disableProperty().bind(blank);
        clear.setFocusTraversable(false);
        return Widgets.column(
                "drawn",
                Widgets.styled(new StackPane(picture), "subject"),
                new Paper(finder.pad),
                Widgets.row("about", Widgets.label("labels.draw", "muted", "small"), Widgets.spacer(), clear));
    }

    private Node radicals() {
        TilePane tiles = Widgets.styled(new TilePane(), "radicals");
        RADICALS.codePoints().mapToObj(Character::toString).forEach(radical -> {
            Label tile = Widgets.styled(new Label(radical), "tile");
            tile.setOnMouseClicked(event -> finder.addComponent(radical));
            tiles.getChildren().add(tile);
        });
        return tiles;
    }

    private void pressed(KeyEvent event) {
        Integer move = MOVES.get(event.getCode());
        if (move != null && !event.isShiftDown() && !event.isShortcutDown()) {
            event.consume();
            finder.whenAnswered(() -> finder.move(move));
        } else if (event.getCode() == KeyCode.ENTER) {
            event.consume();
            Consumer<String> use = event.isShiftDown() ? finder::takeAsComponent : onChosen;
            finder.whenAnswered(() -> finder.markedEntry()
                    .filter(entry -> getScene() != null)
                    .map(Entry::label)
                    .ifPresent(use));
        }
    }
}
