package org.bihua.studio.tables;

import atlantafx.base.controls.CustomTextField;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.ui.Fields;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** One page: its toolbar, its rows, and the selected row's detail beside them. */
final class PageView<R> extends VBox {
    final Rows<R> rows;

    /** The form that is on show, if there is one. */
    final ObjectProperty<Optional<Form>> form = new SimpleObjectProperty<>(Optional.empty());

    private final Listing<R> listing;
    private final Desk desk;
    private final RowTable<R> table;
    private final CustomTextField search = new CustomTextField();
    private final ScrollPane side = Widgets.styled(new ScrollPane(), "side");

    PageView(Listing<R> listing, Desk desk, Commands commands) {
        this.listing = listing;
        this.desk = desk;
        rows = new Rows<>(listing);
        table = new RowTable<>(rows, listing.columns());
        getStyleClass().add(Words.key("page", listing.page()).replace('.', '-'));
        Node unmatched = Widgets.emptyState(MaterialDesignM.MAGNIFY, "tables.unmatched");
        table.placeholderProperty().bind(rows.total.map(total -> total.isPresent() ? unmatched : loading()));
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                form.get().ifPresent(Form::focus);
            } else if (event.getCode() == KeyCode.DELETE) {
                removeRow();
            }
        });
        side.setFitToWidth(true);
        rows.selected.subscribe(row -> show(row.map(listing::detailOf).orElseGet(Detail::of)));
        ObservableValue<Boolean> empty = rows.total.map(Optional.of(0)::equals);
        StackPane list = new StackPane(
                Widgets.shownIf(empty.map(is -> !is), table),
                Widgets.shownIf(
                        empty,
                        Widgets.emptyState(listing.page().icon(), listing.page().key() + ".empty")));
        list.getStyleClass().add("listing");
        HBox body = new HBox(
                Widgets.growing(list), Widgets.shownIf(side.contentProperty().isNotNull(), side));
        body.setMinHeight(0);
        getChildren().addAll(toolbar(commands), Widgets.growing(body));
    }

    Page page() {
        return listing.page();
    }

    boolean canAdd() {
        return listing.addition().isPresent();
    }

    ObservableValue<Boolean> canRemove() {
        return rows.selected.map(row -> row.flatMap(listing::removalOf).isPresent());
    }

    void addRow() {
        listing.addition().ifPresent(blank -> {
            rows.selected.set(Optional.empty());
            show(blank.apply(rows.all()));
            // The new fields are in the window only once the pane has its skin.
            applyCss();
            form.get().ifPresent(Form::focus);
        });
    }

    void removeRow() {
        rows.selected.get().flatMap(listing::removalOf).ifPresent(desk.changes()::propose);
    }

    void find() {
        Fields.edit(search);
    }

    void giveBackKeys() {
        (table.isVisible() ? table : this).requestFocus();
    }

    private void show(Detail detail) {
        side.setContent(
                detail.nodes().isEmpty()
                        ? null
                        : Widgets.column("detail", detail.nodes().toArray(Node[]::new)));
        form.set(detail.form());
    }

    private Node toolbar(Commands commands) {
        search.setId("find-row");
        search.setLeft(Widgets.icon(MaterialDesignM.MAGNIFY));
        search.promptTextProperty().bind(Words.bind(page().key() + ".search"));
        search.textProperty().bindBidirectional(rows.query);
        Fields.finishing(search, text -> {}, this::giveBackKeys);
        HBox bar = Widgets.row(
                "toolbar",
                Widgets.growing(Widgets.column(
                        "page-title",
                        Widgets.label(page().key(), "title"),
                        Widgets.label(page().key() + ".about", "muted", "small"))),
                search);
        List<Node> tools = bar.getChildren();
        if (page().table().isPresent()) {
            tools.addAll(List.of(
                    divider(),
                    Buttons.icon(commands, Action.ADD_ROW, MaterialDesignP.PLUS),
                    Buttons.icon(commands, Action.REMOVE_ROW, MaterialDesignD.DELETE_OUTLINE),
                    divider(),
                    Buttons.labelled(commands, Action.IMPORT_TABLE, MaterialDesignT.TABLE_ARROW_LEFT, "flat"),
                    Buttons.labelled(commands, Action.EXPORT_TABLE, MaterialDesignT.TABLE_ARROW_RIGHT, "flat")));
        }
        tools.addAll(List.of(
                divider(),
                Buttons.icon(commands, Action.UNDO, MaterialDesignU.UNDO),
                Buttons.icon(commands, Action.REDO, MaterialDesignR.REDO)));
        return bar;
    }

    private static Node loading() {
        return Widgets.column("empty-state", new ProgressIndicator());
    }

    private static Node divider() {
        return Widgets.styled(new Pane(), "divider");
    }
}
