package org.bihua.studio.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.bihua.projects.formats.image.Images;
import org.bihua.projects.imports.ImportPreview;
import org.bihua.projects.imports.ImportReport;
import org.bihua.studio.session.Outcomes;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** What an import would bring or has brought, and what it passes over. */
final class ImportFindings {
    /** The other names of formats are the same in every language. */
    private static final Map<String, String> WORDED =
            Map.of(ImportPreview.FOLDERS, "data.found.folders", new Images().name(), "data.found.images");

    private static final double ROW_HEIGHT = 54;
    private static final int ROWS_IN_SIGHT = 6;

    private ImportFindings() {}

    static Node of(List<Path> paths, ImportPreview preview, boolean begun) {
        VBox page = Widgets.column(
                "outcome",
                Widgets.column(
                        "heading",
                        Widgets.label(begun ? "data.import.running" : "data.import.preview", "title"),
                        Parts.path(Widgets.label(
                                Words.bind("data.import.from", paths.get(0), paths.size() - 1), "muted"))),
                figures(preview.added(), preview.labelled(), preview.known(), preview.glyphs()));
        if (!preview.findings().isEmpty()) {
            page.getChildren().add(table(preview.findings()));
        }
        return withProblems(page, "data.import.will-skip", preview.problems(), preview.remarks());
    }

    static Node of(ImportReport report, ObservableValue<Boolean> undone) {
        String end = report.cancelled() ? "data.import.cancelled" : "data.import.done";
        Node figures = figures(report.added(), report.labelled(), report.known(), report.glyphs());
        figures.disableProperty().bind(undone);
        VBox page = Widgets.column(
                "outcome",
                Widgets.wrapping(Widgets.label(
                        Words.live(() -> Words.get(undone.getValue() ? "data.import.undone" : end), undone), "title")),
                figures);
        return withProblems(page, "data.import.skipped", report.problems(), report.remarks());
    }

    private static Node figures(long added, long labelled, long known, long glyphs) {
        return Widgets.row(
                "figures",
                Parts.figure("data.import.added", added),
                Parts.figure("data.import.labelled", labelled),
                Parts.figure("data.import.known", known),
                Parts.figure("data.import.glyphs", glyphs));
    }

    private static Node table(List<ImportPreview.Finding> findings) {
        GridPane table = Parts.table(
                "data.found.format",
                "data.found.files",
                "data.found.samples",
                "data.found.glyphs",
                "data.found.to-align",
                "data.found.to-read");
        for (ImportPreview.Finding found : findings) {
            Parts.addRow(
                    table,
                    Words.live(() -> nameOf(found)),
                    found.files(),
                    found.added() + found.labelled() + found.known(),
                    found.glyphs(),
                    found.linesToAlign(),
                    found.unlabelled());
        }
        return Widgets.column("panel", table);
    }

    private static String nameOf(ImportPreview.Finding found) {
        return Stream.of(found.format(), found.labels())
                .filter(name -> !name.isEmpty())
                .map(name ->
                        Optional.ofNullable(WORDED.get(name)).map(Words::get).orElse(name))
                .collect(Collectors.joining(" + "));
    }

    private static Node withProblems(
            VBox page, String key, List<ImportReport.Problem> problems, List<ImportReport.Problem> remarks) {
        if (!problems.isEmpty() || !remarks.isEmpty()) {
            ListView<ImportReport.Problem> list = new ListView<>(FXCollections.observableArrayList(problems));
            list.getItems().addAll(remarks);
            list.setPrefHeight(
                    ROW_HEIGHT * Math.min(ROWS_IN_SIGHT, list.getItems().size()));
            list.setId("data-skipped");
            list.setCellFactory(view -> new ProblemCell());
            page.getChildren()
                    .addAll(
                            Widgets.label(
                                    Words.bind(problems.isEmpty() ? "data.import.remarks" : key, problems.size()),
                                    "strong"),
                            Widgets.growing(list));
        }
        ScrollPane scrolling = Parts.scrolling(page);
        page.minHeightProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> scrolling.getViewportBounds().getHeight(), scrolling.viewportBoundsProperty()));
        return scrolling;
    }

    private static final class ProblemCell extends ListCell<ImportReport.Problem> {
        private static final double MARGINS = 64;

        ProblemCell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(ImportReport.@Nullable Problem problem, boolean empty) {
            super.updateItem(problem, empty);
            setGraphic(empty || problem == null ? null : describe(problem));
        }

        private Node describe(ImportReport.Problem problem) {
            boolean remark = problem.reason().isRemark();
            Label cause = Widgets.wrapping(Widgets.text(problem.cause(), "muted", "small"));
            cause.prefWidthProperty().bind(getListView().widthProperty().subtract(MARGINS));
            return Widgets.row(
                    remark ? "remark" : "skipped",
                    Widgets.icon(remark ? MaterialDesignI.INFORMATION_OUTLINE : MaterialDesignA.ALERT_OUTLINE),
                    Widgets.column(
                            "words",
                            Widgets.row(
                                    "first",
                                    Parts.path(Widgets.text(problem.file())),
                                    Widgets.spacer(),
                                    Widgets.whole(
                                            Widgets.label(Words.live(() -> Outcomes.reasonOf(problem)), "reason"))),
                            cause));
        }
    }
}
