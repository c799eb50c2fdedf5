package org.bihua.studio.tables;

import java.util.List;
import javafx.beans.binding.StringBinding;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bihua.projects.tables.Table;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** A row's detection rate, what it is confused with, and its samples. */
final class EvidenceView {
    private static final int MOST_CONFUSIONS = 8;

    private EvidenceView() {}

    static Node of(Desk desk, Evidence.Subject subject) {
        return Detail.following(
                desk.findings().soon(subject), evidence -> evidence.map(found -> whole(desk, subject, found))
                        .orElseGet(() -> Widgets.column(
                                "evidence",
                                Widgets.label("tables.samples", "caption"),
                                Detail.note(Words.bind("tables.samples.waiting")))));
    }

    /** Pictures that open their glyphs in Annotate. */
    static FlowPane specimens(Desk desk, List<Specimen> specimens) {
        FlowPane pictures = Widgets.styled(new FlowPane(), "specimens");
        for (Specimen specimen : specimens) {
            StackPane picture = new StackPane(specimen.large().node());
            picture.setAlignment(Pos.TOP_RIGHT);
            if (specimen.missed()) {
                picture.getChildren().add(Widgets.styled(Widgets.icon(MaterialDesignC.CLOSE_CIRCLE), "missed"));
            }
            Button button = Widgets.styled(new Button(null, picture), "specimen");
            StringBinding opens =
                    Words.bind(specimen.missed() ? "tables.samples.missed" : "tables.samples.open", specimen.label());
            button.setTooltip(Widgets.tip(opens));
            button.accessibleTextProperty().bind(opens);
            button.setOnAction(event -> desk.annotate().accept(specimen));
            pictures.getChildren().add(button);
        }
        return pictures;
    }

    private static Node whole(Desk desk, Evidence.Subject subject, Evidence evidence) {
        VBox view = Widgets.column(
                "evidence",
                Widgets.label("tables.samples", "caption"),
                evidence.specimens().isEmpty()
                        ? Detail.note(Words.bind("tables.samples.none"))
                        : specimens(desk, evidence.specimens()));
        if (evidence.tried() > 0) {
            view.getChildren()
                    .addAll(
                            Widgets.label(
                                    subject.table() == Table.DICTIONARY
                                            ? "tables.column.read"
                                            : "tables.column.detected",
                                    "caption"),
                            Widgets.row(
                                    "rate",
                                    new ProgressBar(evidence.rate()),
                                    Widgets.styled(new Label(Words.percent(evidence.rate())), "strong"),
                                    Widgets.label(
                                            Words.bind("tables.rate.of", evidence.detected(), evidence.tried()),
                                            "muted",
                                            "small")),
                            Widgets.label("tables.column.confused", "caption"),
                            confusions(evidence));
        }
        return view;
    }

    private static Node confusions(Evidence evidence) {
        if (evidence.confusions().isEmpty()) {
            return Detail.note(Words.bind("tables.confused.none"));
        }
        FlowPane chips = Widgets.styled(new FlowPane(), "chips");
        evidence.confusions().stream().limit(MOST_CONFUSIONS).forEach(confusion -> chips.getChildren()
                .add(Widgets.styled(
                        new Label(
                                confusion.with(), Widgets.styled(new Label("×" + confusion.count()), "muted", "small")),
                        "chip")));
        return chips;
    }
}
