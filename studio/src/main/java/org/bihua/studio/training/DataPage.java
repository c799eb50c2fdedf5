package org.bihua.studio.training;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.bihua.engine.language.Language;
import org.bihua.projects.datasets.Census;
import org.bihua.projects.datasets.Count;
import org.bihua.projects.datasets.Datasets;
import org.bihua.projects.datasets.LanguageText;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.datasets.Version;
import org.bihua.projects.reports.Wording;
import org.bihua.projects.rounds.HeldOut;
import org.bihua.studio.session.Survey;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** What the next round will learn from: the splits and the texts, and the versions that were frozen of them. */
final class DataPage extends VBox {
    private final Desk desk;
    private final Chores chores;
    private final Pages pages;
    private final Wording words;
    private final Survey<Census> census;
    private final VBox splits = Widgets.column("part", Widgets.label("training.counting", "muted"));
    private final VBox versions = Widgets.column("part");
    private final VBox texts = Widgets.column("part");

    DataPage(Desk desk, Chores chores, Pages pages, Wording words) {
        this.desk = desk;
        this.chores = chores;
        this.pages = pages;
        this.words = words;
        census = desk.survey(this::showSplits);
        getStyleClass().addAll("contents", "data");
        getChildren()
                .addAll(
                        Widgets.label("training.data", "name"),
                        panel("splits", splits),
                        panel(
                                "versions",
                                versions,
                                Parts.button("training.freeze", MaterialDesignS.SNOWFLAKE, chores::askToFreeze)),
                        panel("texts", texts, adding(Language.GENERAL), adding(Language.ADDRESS)));
        versions.disableProperty().bind(chores.busy());
        texts.disableProperty().bind(chores.busy());
        refresh();
    }

    void refresh() {
        census.start(progress -> desk.session().project().datasets().present().census());
        desk.fetch(project -> project.datasets().allVersions(), this::showVersions);
        desk.fetch(project -> project.datasets().texts().all(), this::showTexts);
    }

    private Node panel(String name, Node content, Button... tools) {
        Stream.of(tools).forEach(tool -> tool.disableProperty().bind(chores.busy()));
        VBox panel = Parts.panel(Words.get("training." + name), Words.get("training." + name + ".hint"), tools);
        panel.setId("training-" + name);
        panel.getChildren().add(content);
        return panel;
    }

    private Button adding(Language language) {
        return Parts.button(Words.key("training.add", language), MaterialDesignP.PLUS, () -> chores.addText(language));
    }

    private void showSplits(Census census) {
        GridPane grid = grid("split", "glyphs", "samples", "share", "use");
        long all = census.total().glyphs();
        for (Split split : Split.values()) {
            Count count = census.of(split);
            addRow(
                    grid,
                    Widgets.whole(Widgets.text(words.name(split), "strong")),
                    number(count.glyphs()),
                    number(count.samples()),
                    Widgets.whole(Widgets.text(all == 0 ? "–" : Wording.percent((double) count.glyphs() / all))),
                    Parts.hint(words.meaning(split)));
        }
        splits.getChildren().setAll(grid);
        if (all < HeldOut.MIN_GLYPHS) {
            splits.getChildren().add(Parts.caveat(Words.get("training.too-small", all, HeldOut.MIN_GLYPHS)));
        }
    }

    private void showVersions(List<Version> all) {
        if (all.isEmpty()) {
            versions.getChildren().setAll(Widgets.label("training.versions.none", "muted"));
            return;
        }
        List<Version> named =
                all.stream().filter(version -> !version.name().isEmpty()).toList();
        GridPane grid = grid("name", "made", "person", "glyphs", "hash");
        for (int i = named.size() - 1; i >= 0; i--) {
            Version version = named.get(i);
            addRow(
                    grid,
                    Widgets.text(version.name(), "strong"),
                    Widgets.whole(Widgets.text(Words.moment(version.made()))),
                    Widgets.text(version.person()),
                    number(version.census().total().glyphs()),
                    Widgets.whole(Widgets.text(version.shortHash(), "muted")),
                    Parts.flat(
                            "training.train-from",
                            MaterialDesignS.SCHOOL_OUTLINE,
                            () -> chores.askForRound(Optional.of(version))));
        }
        versions.getChildren()
                .setAll(
                        named.isEmpty() ? Widgets.label("training.versions.none", "muted") : grid,
                        comparing(all, named.isEmpty() ? all.get(all.size() - 1) : named.get(named.size() - 1)));
    }

    private Node comparing(List<Version> all, Version first) {
        DataChoice from = new DataChoice(all, Optional.of(first));
        DataChoice to = new DataChoice(all, Optional.empty());
        Button compare = Parts.button(
                "training.compare", MaterialDesignC.COMPARE_HORIZONTAL, () -> compare(from.getValue(), to.getValue()));
        compare.disableProperty().bind(from.valueProperty().isEqualTo(to.valueProperty()));
        return Widgets.row("comparing", from, Widgets.icon(MaterialDesignA.ARROW_RIGHT), to, compare);
    }

    private void compare(Optional<Version> from, Optional<Version> to) {
        desk.session()
                .jobs()
                .run(
                        "training.job.comparing",
                        progress -> {
                            Datasets sets = desk.session().project().datasets();
                            return sets.compare(
                                    from.map(sets::open).orElseGet(sets::present),
                                    to.map(sets::open).orElseGet(sets::present));
                        },
                        difference -> pages.open(
                                Words.get("training.difference"),
                                DataChoice.nameOf(from) + " → " + DataChoice.nameOf(to),
                                new DifferenceView(difference, desk)));
    }

    private void showTexts(List<LanguageText> all) {
        GridPane grid = grid("name", "for", "lines", "characters");
        for (LanguageText text : all) {
            addRow(
                    grid,
                    Widgets.text(text.name(), "strong"),
                    Widgets.whole(Widgets.label(Words.key("language", text.language()))),
                    number(text.lines()),
                    number(text.characters()),
                    Parts.flat("training.remove", MaterialDesignD.DELETE_OUTLINE, () -> chores.askToRemove(text)));
        }
        texts.getChildren().setAll(all.isEmpty() ? Widgets.label("training.texts.none", "muted") : grid);
    }

    private static GridPane grid(String... columns) {
        GridPane grid = Widgets.styled(new GridPane(), "grid");
        addRow(
                grid,
                Stream.of(columns)
                        .map(column -> Widgets.whole(Widgets.label("training.column." + column, "muted", "small")))
                        .toArray(Node[]::new));
        return grid;
    }

    private static void addRow(GridPane grid, Node... cells) {
        grid.addRow(grid.getRowCount(), cells);
    }

    private static Node number(long count) {
        return Widgets.whole(Widgets.text(Words.get("number", count)));
    }
}
