package org.bihua.studio.training;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Overview;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** Starts a round, and chooses between the training data and the models. */
final class Sidebar extends VBox {
    private static final PseudoClass CHECKED = PseudoClass.getPseudoClass("checked");

    private final ListView<Inventory.Entry> models = new ListView<>();
    private final ObjectProperty<Optional<Inventory.Entry>> chosen = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<OptionalInt> previous = new SimpleObjectProperty<>(OptionalInt.empty());

    /** No model is chosen while the training data shows. */
    Sidebar(Commands commands, Chores chores, Consumer<Optional<Inventory.Entry>> onChosen) {
        getStyleClass().add("sidebar");
        Button run =
                Widgets.growing(Buttons.labelled(commands, Action.RETRAIN, MaterialDesignS.SCHOOL_OUTLINE, "accent"));
        Button settings = Parts.button("training.settings", MaterialDesignT.TUNE_VARIANT, chores::askForRound);
        Button data = Parts.flat("training.data", MaterialDesignD.DATABASE_OUTLINE, () -> {
            models.getSelectionModel().clearSelection();
            chosen.set(Optional.empty());
        });
        Button rollBack = Parts.flat("training.roll-back", MaterialDesignH.HISTORY, chores::rollBack);
        rollBack.textProperty()
                .bind(Words.live(
                        () -> Words.get(
                                "training.roll-back",
                                Overview.modelName(previous.get().orElse(0))),
                        previous));
        Button bringIn = Parts.flat("training.import", MaterialDesignI.IMPORT, chores::importModel);
        Stream.of(settings, rollBack, bringIn)
                .forEach(button -> button.disableProperty().bind(chores.busy()));
        models.setId("training-models");
        models.setCellFactory(list -> new ModelCell());
        models.getSelectionModel().selectedItemProperty().subscribe((before, entry) -> {
            if (entry != null) {
                chosen.set(Optional.of(entry));
            }
        });
        chosen.subscribe((before, entry) -> {
            data.pseudoClassStateChanged(CHECKED, entry.isEmpty());
            onChosen.accept(entry);
        });
        getChildren()
                .addAll(
                        Widgets.row("start", run, settings),
                        data,
                        Widgets.label("training.models", "caption"),
                        Widgets.growing(models),
                        Widgets.shownIf(previous.map(OptionalInt::isPresent), rollBack),
                        bringIn);
    }

    Optional<Inventory.Entry> chosen() {
        return chosen.get();
    }

    void list(Inventory inventory, boolean showNewest) {
        Optional<Integer> wanted =
                showNewest ? Optional.of(inventory.newest().number()) : chosen().map(Inventory.Entry::number);
        previous.set(inventory.previous());
        models.getSelectionModel().clearSelection();
        models.getItems().setAll(inventory.entries());
        wanted.ifPresent(this::choose);
    }

    /** Chooses a model, or the newest if that one has gone. */
    void choose(int number) {
        Inventory.Entry entry = models.getItems().stream()
                .filter(each -> each.number() == number)
                .findAny()
                .orElse(models.getItems().get(0));
        models.getSelectionModel().select(entry);
        models.scrollTo(entry);
    }

    @Override
    public void requestFocus() {
        models.requestFocus();
    }

    private static final class ModelCell extends ListCell<Inventory.Entry> {
        @Override
        protected void updateItem(Inventory.@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            setGraphic(entry == null ? null : viewOf(entry));
        }

        private static Node viewOf(Inventory.Entry entry) {
            HBox heading = Widgets.row(
                    "heading",
                    Widgets.label(Words.live(() -> Overview.modelName(entry.number())), "strong"),
                    Widgets.spacer());
            if (entry.active()) {
                heading.getChildren().add(Parts.activeTag());
            }
            return Widgets.column("model", heading, Widgets.label(Words.live(entry::origin), "muted", "small"));
        }
    }
}
