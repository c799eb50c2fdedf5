package org.bihua.studio.proof;

import atlantafx.base.controls.CustomTextField;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.canvas.Standing;
import org.bihua.studio.ui.Fields;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** The four pages, and under them the subjects of the one that is open. */
final class ShelfView extends VBox {
    private static final double ROW_HEIGHT = 34;
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    final CustomTextField search = new CustomTextField();
    private final Shelf shelf;
    private final ListView<Lot> list;

    ShelfView(Shelf shelf, Commands commands, Runnable giveBackKeys) {
        this.shelf = shelf;
        getStyleClass().add("shelf");
        VBox pages = Widgets.column("pages");
        for (Page page : Page.values()) {
            Button button = Buttons.labelled(commands, page.action, page.icon(), "flat");
            button.setMaxWidth(Double.MAX_VALUE);
            pages.getChildren().add(button);
        }

        search.setId("proof-search");
        search.setLeft(Widgets.icon(MaterialDesignM.MAGNIFY));
        search.promptTextProperty().bind(Words.bind("proof.search"));
        search.textProperty().bindBidirectional(shelf.search);
        Fields.finishing(search, text -> shelf.open(0), giveBackKeys);

        list = new ListView<>(shelf.listed);
        list.setId("proof-list");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setFocusTraversable(false);
        list.setCellFactory(view -> new LotCell());
        list.setOnMouseClicked(event -> giveBackKeys.run());
        list.setPlaceholder(Widgets.shownIf(shelf.search.isNotEmpty(), Widgets.label("proof.no-match", "muted")));
        shelf.subject.subscribe((before, after) -> reveal());

        VBox filters = Widgets.column(
                "filters",
                search,
                Widgets.row("columns", heading("proof.listed"), Widgets.spacer(), heading("proof.counted")));
        getChildren()
                .addAll(pages, Widgets.shownIf(shelf.page.isNotEqualTo(Page.SUSPECTS), filters), Widgets.growing(list));
    }

    private Label heading(String prefix) {
        return Widgets.label(
                Words.live(
                        () -> shelf.page.get() == Page.SUSPECTS
                                ? ""
                                : Words.get(Words.key(prefix, shelf.page.get()), shelf.listed.size()),
                        shelf.page,
                        shelf.listed),
                "muted",
                "small");
    }

    private void reveal() {
        int row = shelf.row();
        if (row >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(row);
        }
    }

    private final class LotCell extends ListCell<Lot> {
        LotCell() {
            setPrefWidth(0);
            setOnMousePressed(event -> shelf.open(getIndex()));
            shelf.subject.when(sceneProperty().isNotNull()).subscribe((before, after) -> markIfChosen());
        }

        private void markIfChosen() {
            pseudoClassStateChanged(
                    CURRENT,
                    getItem() != null
                            && shelf.subject.get().equals(Optional.of(getItem().subject())));
        }

        @Override
        protected void updateItem(@Nullable Lot lot, boolean empty) {
            super.updateItem(lot, empty);
            markIfChosen();
            setGraphic(lot == null ? null : rowOf(lot));
        }

        private static Node rowOf(Lot lot) {
            boolean ofSuspects = lot.subject() instanceof Subject.OfSuspects;
            HBox row = Widgets.row(
                    "lot",
                    Widgets.label(Words.live(() -> Legible.of(lot.subject().title())), ofSuspects ? "words" : "hanzi"),
                    Widgets.spacer());
            if (lot.flagged() > 0) {
                row.getChildren()
                        .add(tally(
                                "proof.flagged",
                                lot.flagged(),
                                Widgets.styled(Widgets.icon(MaterialDesignF.FLAG_VARIANT_OUTLINE), "flag")));
            }
            if (lot.unconfirmed() > 0) {
                row.getChildren().add(tally("proof.unconfirmed", lot.unconfirmed(), Standing.PROPOSED.badge()));
            }
            boolean more = ofSuspects && lot.count() == Subject.MOST_SUSPECTS;
            row.getChildren()
                    .add(Widgets.whole(Widgets.label(
                            Words.bind(more ? "proof.or-more" : "number", lot.count()), "small", "count")));
            return row;
        }

        private static Label tally(String key, int count, Node sign) {
            Label tally = Widgets.whole(Widgets.label(Words.bind("number", count), "muted", "small", "tally"));
            tally.setGraphic(sign);
            tally.setTooltip(Widgets.tip(Words.bind(key, count)));
            return tally;
        }
    }
}
