package org.bihua.studio.training;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.evaluation.Metric;
import org.bihua.projects.evaluation.Task;
import org.bihua.projects.reports.Curve;
import org.bihua.projects.reports.Findings;
import org.bihua.projects.reports.RoundReport;
import org.bihua.projects.reports.Table;
import org.bihua.projects.reports.Wording;
import org.bihua.studio.session.Survey;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** A round's results for the task and the split that are chosen. */
final class ResultsView extends VBox {
    private static final double WIDE = 1400;

    private final Scope scope;
    private final Wording words;
    private final RoundReport report;
    private final IntConsumer showModel;
    private final Survey<Table> neediest;
    private final HBox splits = Widgets.row("splits");
    private final VBox body = Widgets.column("results");
    private final StackPane needs = new StackPane();

    ResultsView(Scope scope, RoundReport report, IntConsumer showModel) {
        this.scope = scope;
        this.words = scope.words();
        this.report = report;
        this.showModel = showModel;
        neediest = scope.desk().survey(this::showNeeds);
        getStyleClass().add("results");
        Node tasks = Parts.choice(report.tasks(), words::name, task(), chosen -> {
            scope.viewpoint().task.set(chosen);
            showTask();
        });
        getChildren().addAll(Widgets.row("choices", tasks, Widgets.spacer(), splits), body);
        showTask();
    }

    /** Only which characters need labels changes as the work goes on. */
    void refresh() {
        if (!report.detailed()) {
            return;
        }
        Medium medium = task().medium();
        neediest.start(progress -> report.needs(medium, words));
    }

    private void showNeeds(Table table) {
        String where = words.name(task().medium()) + " · " + report.nameOf(Split.VALIDATION, words);
        needs.getChildren().setAll(tablePanel(table, new Opener(scope, report, where, Split.VALIDATION)));
    }

    private Task task() {
        return among(report.tasks(), scope.viewpoint().task.get());
    }

    private Split split() {
        return among(report.splitsWith(task()), scope.viewpoint().split.get());
    }

    private static <T> T among(List<T> options, T wanted) {
        return options.contains(wanted) ? wanted : options.get(0);
    }

    private void showTask() {
        if (!report.detailed()) {
            body.getChildren().setAll(Parts.evenly(List.of(curve(task(), List.of(task().headline())), totals())));
            return;
        }
        splits.getChildren()
                .setAll(Parts.choice(report.splitsWith(task()), each -> report.nameOf(each, words), split(), chosen -> {
                    scope.viewpoint().split.set(chosen);
                    showSplit();
                }));
        showSplit();
        refresh();
    }

    private void showSplit() {
        Task task = task();
        Split split = split();
        Opener opener = new Opener(scope, report, words.name(task) + " · " + report.nameOf(split, words), split);
        // Until the answer comes, the figures that show are of another task or split.
        body.setDisable(true);
        scope.desk().fetch(project -> report.findings(task, split, words), findings -> {
            body.setDisable(false);
            List<Node> tables = new ArrayList<>();
            findings.tables().forEach(table -> tables.add(tablePanel(table, opener)));
            tables.add(needs);
            GridPane grid = Widgets.styled(new GridPane(), "evenly");
            grid.widthProperty()
                    .map(width -> width.doubleValue() >= WIDE ? tables.size() : tables.size() / 2)
                    .subscribe(columns -> Parts.arrange(grid, tables, columns));
            List<Metric> metrics =
                    findings.figures().stream().map(Findings.Figure::metric).toList();
            body.getChildren()
                    .setAll(
                            Parts.evenly(findings.figures().stream()
                                    .map(figure -> tile(figure, opener))
                                    .toList()),
                            Parts.hint(report.explain(findings, words)),
                            Parts.evenly(
                                    List.of(curve(task, metrics), new ErrorsPanel(findings, report, words, opener))),
                            grid);
        });
    }

    private Node tile(Findings.Figure figure, Opener opener) {
        Label change = Widgets.text(figure.change(), "change", Parts.styleOf(figure.trend()));
        change.setGraphic(Widgets.icon(
                switch (figure.trend()) {
                    case BETTER -> MaterialDesignA.ARROW_UP_BOLD;
                    case WORSE -> MaterialDesignA.ARROW_DOWN_BOLD;
                    case UNCLEAR -> MaterialDesignA.APPROXIMATELY_EQUAL;
                }));
        String name = words.name(figure.metric());
        Node content = Widgets.column(
                "lines",
                Widgets.text(name, "muted"),
                Widgets.row(
                        "reading",
                        Widgets.whole(Widgets.text(figure.value(), "value")),
                        Widgets.text(figure.interval(), "muted", "small")),
                change);
        Button tile = Parts.clickable("tile", name + " " + figure.value(), content, () -> opener.open(figure.misses()));
        tile.setId("figure-" + Parts.styleOf(figure.metric()));
        tile.setTooltip(Widgets.tip(Words.live(() -> words.meaning(figure.metric()) + "\n" + figure.change() + ": "
                + report.describe(figure.trend(), words))));
        return tile;
    }

    private Node curve(Task task, List<Metric> metrics) {
        Curve first = report.curve(task, task.headline());
        CurveView view = new CurveView(first, report.round().number(), words, showModel);
        HBox legend = Widgets.row("legend");
        for (Split split : first.splits()) {
            Label entry = Widgets.text(words.name(split), "muted", "small");
            entry.setGraphic(Widgets.styled(new Line(0, 0, 18, 0), "series", Parts.styleOf(split)));
            legend.getChildren().add(Widgets.whole(entry));
        }
        VBox panel = Parts.panel(
                words.get("curve"),
                first.hint(words),
                Parts.choice(metrics, words::name, task.headline(), metric -> view.show(report.curve(task, metric))));
        panel.getChildren().addAll(Widgets.growing(view), legend);
        return panel;
    }

    private Node totals() {
        GridPane table = Widgets.styled(new GridPane(), "grid");
        for (List<String> row : report.totals(words)) {
            String style = table.getRowCount() == 0 ? "muted" : "cell-text";
            table.addRow(
                    table.getRowCount(),
                    row.stream().map(cell -> Widgets.text(cell, style)).toArray(Node[]::new));
        }
        return Widgets.column("panel", table);
    }

    private Node tablePanel(Table table, Opener opener) {
        Button all = Widgets.styled(Widgets.button("training.all", () -> opener.open(table)), "flat", "small", "all");
        all.textProperty().bind(Words.bind("training.all", table.rows().size()));
        all.setId("all-" + table.id());
        all.setVisible(table.rows().size() > Listing.PREVIEW);
        VBox panel = Parts.panel(table.title(), table.hint(), all);
        panel.setId("table-" + table.id());
        panel.getChildren().add(opener.listing(table).preview());
        return panel;
    }
}
