package org.bihua.studio.proof;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** Over the grid: what it holds, in what order, what was done last, and its filter or the search for suspects. */
final class TrayBar extends HBox {
    private static final List<QueueQuery.State> STATES = List.of(
            QueueQuery.State.ANY, QueueQuery.State.UNCONFIRMED, QueueQuery.State.CONFIRMED, QueueQuery.State.FLAGGED);

    private final Shelf shelf;
    private final Tray tray;
    private final ObjectProperty<Optional<Instant>> searched = new SimpleObjectProperty<>(Optional.empty());

    TrayBar(Desk desk) {
        shelf = desk.shelf();
        tray = desk.tray();
        Session session = desk.session();
        getStyleClass().addAll("row", "toolbar");
        tray.readings.subscribe((before, after) -> {
            if (shelf.page.get() == Page.SUSPECTS) {
                session.browsing().run(() -> session.project().suspects().searchedAt(), searched::set);
            }
        });

        Label title = Widgets.label(
                Words.live(() -> shelf.subject.get().map(Subject::title).orElse(""), shelf.subject), "subject");
        title.setId("proof-title");
        ObservableValue<Number> ranked = tray.ranking
                .flatMap(now -> now.map(ranking -> ranking.done).orElse(null))
                .orElse(0);
        Label facts = Widgets.label(
                Words.live(
                        () -> facts(ranked.getValue().doubleValue()),
                        shelf.subject,
                        tray.selection,
                        tray.loading,
                        tray.ranking,
                        tray.offered,
                        ranked,
                        searched),
                "muted",
                "small");
        facts.setId("proof-facts");
        BooleanBinding storing = session.editing().busy();
        Label news = Widgets.label(
                Words.live(
                        () -> storing.get()
                                ? Words.get("busy.working")
                                : desk.verdicts().news.get().get(),
                        storing,
                        desk.verdicts().news),
                "small");
        news.setId("proof-news");
        VBox lines = Widgets.growing(Widgets.column(
                "facts", facts, Widgets.shownIf(news.textProperty().isNotEmpty(), news)));

        BooleanBinding ofSuspects = shelf.page.isEqualTo(Page.SUSPECTS);
        SegmentedButton states = Widgets.whole(Widgets.choice("proof.state", STATES, shelf.state));
        getChildren()
                .addAll(
                        title,
                        lines,
                        Widgets.shownIf(
                                tray.offered.map(Optional::isPresent),
                                Buttons.labelled(desk.commands(), Action.OUTLIERS_FIRST, MaterialDesignS.SORT_VARIANT)),
                        Widgets.shownIf(ofSuspects.not(), states),
                        Widgets.shownIf(
                                shelf.subject.map(now -> now.orElse(null) instanceof Subject.OfSuspects),
                                Buttons.labelled(desk.commands(), Action.FIND_SUSPECTS, MaterialDesignR.REFRESH)));
    }

    private String facts(double ranked) {
        if (shelf.subject.get().isEmpty() || tray.loading.get()) {
            return "";
        }
        Subject subject = shelf.subject.get().get();
        int count = tray.selection.get().tiles().size();
        List<String> facts = new ArrayList<>();
        if (subject instanceof Subject.OfCharacter character) {
            facts.add(Signs.codePoints(character.label()));
        }
        facts.add(Words.get("proof.glyphs", count));
        if (subject instanceof Subject.OfSuspects) {
            facts.add(Words.get("proof.worst-first"));
            searched.get().ifPresent(time -> facts.add(Words.get("proof.searched", Words.moment(time))));
        } else if (tray.ranking.get().isPresent()) {
            facts.add(Words.get("proof.ranking", Words.percent(ranked)));
        } else if (tray.offered.get().isEmpty() && count > 1) {
            facts.add(Words.get("proof.outliers-first"));
        }
        return String.join("  ·  ", facts);
    }
}
