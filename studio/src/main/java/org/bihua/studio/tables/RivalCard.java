package org.bihua.studio.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.strokecode.Contrast;
import org.bihua.projects.tables.Table;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** One of the characters that share a code: its numbered elements, its relations and its samples. */
final class RivalCard extends VBox {
    private static final int SPECIMENS = 4;

    /**
     * Shows whether a drafted relation holds in the character's reference form.
     *
     * @param picked the numbers of the elements to mark
     */
    RivalCard(
            Desk desk,
            Rival rival,
            ObservableValue<Optional<Contrast>> drafted,
            ObservableValue<List<String>> picked,
            IntConsumer pick) {
        getStyleClass().add("rival-card");
        HBox heading = Widgets.row("heading", Widgets.styled(new Label(rival.character()), "hanzi"), Widgets.spacer());
        getChildren().add(heading);
        if (rival.reference().isPresent()) {
            Analysis reference = rival.reference().get();
            ElementsView elements = new ElementsView(reference);
            elements.picking(picked, pick);
            getChildren().add(elements);
            Node verdict = Detail.following(
                    drafted,
                    contrast -> contrast.isEmpty()
                            ? new Label()
                            : verdict(contrast.get().marginIn(reference) > 0));
            heading.getChildren().add(Widgets.styled(verdict, "verdict"));
        } else {
            getChildren().add(Detail.note(Words.bind("tables.no-reference")));
        }
        for (Contrast contrast : rival.contrasts()) {
            getChildren().add(Detail.note(Words.live(() -> Contrasts.sentenceOf(contrast))));
        }
        Evidence.Subject subject = new Evidence.Subject(Table.DICTIONARY, rival.character());
        getChildren().add(Detail.following(desk.findings().soon(subject), evidence -> samples(desk, evidence)));
    }

    private static Node samples(Desk desk, Optional<Evidence> evidence) {
        if (evidence.isEmpty()) {
            return Detail.note(Words.bind("tables.samples.waiting"));
        }
        List<Specimen> shown =
                evidence.get().specimens().stream().limit(SPECIMENS).toList();
        return shown.isEmpty()
                ? Detail.note(Words.bind("tables.samples.lacking"))
                : EvidenceView.specimens(desk, shown);
    }

    private static Node verdict(boolean holds) {
        Label verdict = Widgets.label(holds ? "tables.holds" : "tables.fails", "small");
        verdict.setGraphic(Widgets.styled(
                Widgets.icon(holds ? MaterialDesignC.CHECK_CIRCLE : MaterialDesignM.MINUS_CIRCLE_OUTLINE),
                "standing",
                holds ? "confirmed" : "proposed"));
        return verdict;
    }

    record Rival(String character, Optional<Analysis> reference, List<Contrast> contrasts) {
        static Rival of(String character, CodeTables codes) {
            return new Rival(
                    character,
                    ElementsView.referenceOf(character),
                    codes.contrasts().stream()
                            .filter(contrast -> contrast.character().equals(character))
                            .toList());
        }
    }
}
