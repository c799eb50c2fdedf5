package org.bihua.studio.proof;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.TilePane;
import org.bihua.engine.classify.Candidate;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.quality.Suspect;
import org.bihua.studio.editor.Inquiry;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The labels that one digit or click gives to the selected glyphs. */
final class Offers extends TilePane {
    private static final int MOST = 6;
    private static final PseudoClass CHECKED = PseudoClass.getPseudoClass("checked");

    private final Shelf shelf;
    private final Verdicts verdicts;
    private final ObservableValue<Optional<Tile>> current;
    private final Inquiry<GlyphRef, List<Candidate>> candidates;
    private List<String> labels = List.of();

    Offers(Session session, Shelf shelf, Tray tray, Verdicts verdicts) {
        this.shelf = shelf;
        this.verdicts = verdicts;
        getStyleClass().add("label-offers");
        current = tray.selection.map(Selection::current);
        candidates = new Inquiry<>(
                session.thinking(),
                current.map(tile -> tile.filter(
                                any -> pair().isEmpty() && any.suggestion().isEmpty())
                        .map(Tile::ref)),
                ref -> session.project().proof().load(List.of(ref)).values().stream()
                        .flatMap(placed -> session.project().candidates(placed.sample(), placed.glyph()).stream())
                        .toList());
        current.subscribe(tile -> show());
        candidates.answer().subscribe(found -> show());
    }

    /** Takes the offer of a number, from 1, if there is one. */
    void take(int number) {
        if (number >= 1 && number <= labels.size()) {
            verdicts.relabel(labels.get(number - 1));
        }
    }

    /** The two of a pair keep their digits from glyph to glyph, and need no model, so they can be typed blind. */
    private List<String> pair() {
        return shelf.subject
                .get()
                .filter(Subject.OfPair.class::isInstance)
                .map(Subject::names)
                .orElse(List.of());
    }

    private void show() {
        List<Candidate> ranked = current.getValue()
                .flatMap(Tile::suspect)
                .map(Suspect::suggestions)
                .filter(suggestions -> !suggestions.isEmpty())
                .or(candidates.answer()::get)
                .orElse(List.of());
        labels = pair().isEmpty()
                ? ranked.stream().limit(MOST).map(Candidate::label).toList()
                : pair();
        getChildren().clear();
        for (int i = 0; i < labels.size(); i++) {
            String share = pair().isEmpty() ? Words.percent(ranked.get(i).confidence()) : "";
            getChildren().add(offer(i + 1, labels.get(i), share));
        }
    }

    private Node offer(int number, String label, String share) {
        HBox offer = Widgets.row(
                "candidate",
                Widgets.styled(new Label(Integer.toString(number)), "digit"),
                Widgets.styled(new Label(Legible.of(label)), "character"),
                Widgets.spacer(),
                Widgets.whole(Widgets.styled(new Label(share), "muted", "small")));
        offer.setId("proof-offer-" + number);
        offer.pseudoClassStateChanged(
                CHECKED,
                current.getValue()
                        .filter(tile -> tile.ref().label().equals(label))
                        .isPresent());
        offer.setOnMouseClicked(event -> take(number));
        return offer;
    }
}
