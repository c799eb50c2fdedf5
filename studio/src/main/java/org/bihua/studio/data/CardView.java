package org.bihua.studio.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.exports.Credits;
import org.bihua.projects.exports.ExportReport;
import org.bihua.projects.exports.Loss;
import org.bihua.studio.queue.Facet;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** The data card of an export: what it holds, what it lacks, and where it came from. */
final class CardView {
    private static final int MOST_NAMED = 5;

    private CardView() {}

    static Node planned(ExportReport report) {
        String key = report.empty() ? "data.card.empty" : "data.card";
        return of(report, Widgets.label(key, "title"), Widgets.wrapping(Widgets.label(key + ".hint", "muted")));
    }

    static Node written(ExportReport report, Path folder) {
        Label title = Widgets.label("data.card.written", "title");
        title.setGraphic(Widgets.styled(Widgets.icon(MaterialDesignC.CHECK_CIRCLE), "standing", "confirmed"));
        return of(report, title, Parts.path(Widgets.text(folder.toString(), "muted")));
    }

    private static Node of(ExportReport report, Node... heading) {
        VBox card = Widgets.column("outcome", Widgets.column("heading", heading));
        if (report.empty()) {
            card.getChildren()
                    .addAll(report.losses().stream().map(CardView::describe).toList());
        } else {
            card.getChildren()
                    .addAll(
                            figures(report),
                            losses(report.losses()),
                            credits(report),
                            Widgets.row(
                                    "pair",
                                    tally("data.card.writers", report.writers(), Facet::writer),
                                    tally("data.card.sources", report.sources(), Facet::source)));
        }
        return Parts.scrolling(card);
    }

    private static Node figures(ExportReport report) {
        Stream<Node> splits = Stream.of(Split.values())
                .filter(report.splits()::containsKey)
                .map(split -> Widgets.label(
                        Words.live(() -> Words.get(
                                "data.card.split",
                                Words.get(Words.key("data.split", split)),
                                report.splits().getOrDefault(split, 0L))),
                        "muted",
                        "small"));
        return Widgets.row(
                "figures",
                Parts.figure("data.card.samples", report.samples()),
                Parts.figure("data.card.lines", report.lines()),
                Parts.figure("data.card.glyphs", report.glyphs()),
                Parts.figure("data.card.classes", report.classes().size()),
                Widgets.spacer(),
                Widgets.column("by-split", splits.toArray(Node[]::new)));
    }

    private static Node losses(List<Loss> losses) {
        VBox list = Widgets.column("losses");
        list.getChildren().addAll(losses.stream().map(CardView::describe).toList());
        if (losses.isEmpty()) {
            list.getChildren()
                    .add(Widgets.row(
                            "loss",
                            Widgets.styled(Widgets.icon(MaterialDesignC.CHECK), "standing", "confirmed"),
                            Widgets.label("data.card.whole")));
        }
        return list;
    }

    private static Node describe(Loss loss) {
        boolean leftOut = loss.kind().leftOut();
        Label what = Widgets.wrapping(Widgets.label(Words.live(() -> {
            String sentence = Words.get(
                    leftOut ? "data.loss" : "data.loss.detail",
                    Words.get(Words.key("data.loss", loss.kind()), loss.count()));
            return loss.examples().isEmpty()
                    ? sentence
                    : Words.get("data.loss.examples", sentence, Legible.of(String.join(", ", loss.examples())));
        })));
        return Widgets.row(
                "loss",
                Widgets.styled(
                        Widgets.icon(leftOut ? MaterialDesignA.ALERT_OUTLINE : MaterialDesignM.MINUS_CIRCLE_OUTLINE),
                        "standing",
                        leftOut ? "doubtful" : "proposed"),
                what);
    }

    private static Node credits(ExportReport report) {
        GridPane table = Parts.table("data.card.credits", "data.card.people", "data.card.imports", "data.card.models");
        BiConsumer<String, Credits> row =
                (key, by) -> Parts.addRow(table, Words.bind(key), by.people(), by.imports(), by.models());
        row.accept("data.card.labels", report.labelledBy());
        row.accept("data.card.boundaries", report.boundedBy());
        row.accept("data.card.confirmations", report.confirmedBy());
        if (report.transcribedBy().total() > 0) {
            row.accept("data.card.transcripts", report.transcribedBy());
        }
        VBox panel = Widgets.column("panel", table);
        if (report.confirmedInBulk() > 0) {
            panel.getChildren().add(Parts.hint(Words.bind("data.card.in-bulk", report.confirmedInBulk())));
        }
        if (report.synthesised() > 0) {
            panel.getChildren().add(Parts.hint(Words.bind("data.card.synthesised", report.synthesised())));
        }
        return panel;
    }

    /** The names with the most samples. The card's files have them all. */
    private static Node tally(String key, Map<String, Long> samples, UnaryOperator<String> shown) {
        GridPane table = Parts.table(key, "data.card.samples");
        samples.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .limit(MOST_NAMED)
                .forEach(entry -> Parts.addRow(table, Words.live(() -> shown.apply(entry.getKey())), entry.getValue()));
        VBox panel = Widgets.column("panel", table);
        if (samples.size() > MOST_NAMED) {
            panel.getChildren().add(Parts.hint(Words.bind("data.more", samples.size() - MOST_NAMED)));
        }
        return Widgets.growing(panel);
    }
}
