package org.bihua.studio.makeup;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.bihua.engine.strokecode.CodeCandidate;
import org.bihua.engine.strokecode.CodedSubStructure;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The 22 symbols in their groups, over the dictionary's nearest code for the label, and how well the two agree. */
final class CodeView extends GridPane {
    private static final int GROUPS_BEFORE_PARTS = 2;
    private static final int SCORES_COLUMN = 7;

    private final Label readAs;

    CodeView(Lens lens) {
        ObservableValue<Optional<List<CodeCandidate>>> reading = lens.reading.answer();
        readAs = Widgets.label(
                Words.live(() -> reading.getValue().map(CodeView::describe).orElse(""), reading), "muted", "small");
        readAs.setId("read-as");
        getStyleClass().add("code");
        lens.shown.subscribe(glyph -> {
            getChildren().clear();
            glyph.ifPresent(this::show);
        });
    }

    private void show(Dissection glyph) {
        StrokeCode code = glyph.code();
        add(Widgets.whole(Widgets.label("makeup.code.counts", "muted", "small")), 1, 0);
        add(Widgets.whole(Widgets.label("makeup.form", "muted", "small")), 2, 0);
        for (int part = 0; part < code.form().parts(); part++) {
            add(captionOf(glyph, part), 1 + GROUPS_BEFORE_PARTS + code.form().groupOf(part), 0);
        }
        List<Integer> differences = glyph.standard().map(code::differencesFrom).orElse(List.of());
        add(Widgets.whole(Widgets.label("makeup.code.own", "muted", "small")), 0, 1);
        addSymbols(code, differences, "own", 1);
        add(Widgets.whole(Widgets.label("makeup.code.standard", "muted", "small")), 0, 2);
        glyph.standard()
                .ifPresentOrElse(
                        standard -> {
                            addSymbols(standard, differences, "standard", 2);
                            addScore("ds", 1, (StrokeCode.LENGTH - differences.size()) + "/" + StrokeCode.LENGTH);
                            addScore("db", 2, Words.percent(code.db(standard)));
                        },
                        () -> add(
                                Widgets.label(
                                        Words.bind("makeup.code.no-standard", glyph.label()), "muted", "no-standard"),
                                1,
                                2,
                                REMAINING,
                                1));
        add(readAs, SCORES_COLUMN, 0);
    }

    private void addSymbols(StrokeCode code, List<Integer> differences, String styleClass, int row) {
        int index = 0;
        int column = 1;
        for (String group : code.groups()) {
            HBox symbols = Widgets.row(styleClass);
            for (int i = 0; i < group.length(); i++) {
                symbols.getChildren()
                        .add(Widgets.styled(
                                new Label(group.substring(i, i + 1)),
                                "symbol",
                                differences.contains(index++) ? "different" : "same"));
            }
            add(symbols, column++, row);
        }
    }

    private void addScore(String name, int row, String value) {
        Label score = Widgets.whole(Widgets.label(Words.bind("makeup.code." + name, value), "strong"));
        score.setId(name);
        score.setTooltip(Widgets.tip(Words.bind("makeup.code." + name + ".tip")));
        add(score, SCORES_COLUMN, row);
    }

    private static String describe(List<CodeCandidate> reading) {
        return reading.isEmpty()
                ? Words.get("makeup.code.rejected")
                : Words.get("makeup.code.read-as", reading.get(0).label());
    }

    /** The sub-structure that the part's id stands for, or else where the part lies. */
    private static Label captionOf(Dissection glyph, int part) {
        String name = glyph.code()
                .subStructureOf(part)
                .flatMap(glyph.subStructures()::row)
                .map(CodedSubStructure::name)
                .orElse("");
        String position = Words.key("makeup.place", glyph.code().form().positionOf(part));
        Label caption =
                Widgets.label(name.isEmpty() ? Words.bind(position) : new SimpleStringProperty(name), "muted", "small");
        caption.setGraphic(Pictograms.of(glyph.code().form(), part));
        return caption;
    }
}
