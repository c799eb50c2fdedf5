package org.bihua.studio.annotate;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.StackPane;
import org.bihua.engine.decode.Explanation;
import org.bihua.engine.decode.Glyph;
import org.bihua.engine.decode.Scores;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.Line;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Thumbnail;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.editor.Insights;
import org.bihua.studio.editor.Places;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Why a line was read as it was: one column a piece, the chosen glyphs with their scores, and their rivals. */
final class WhyView extends HBox {
    private static final List<Part> PARTS = List.of(
            new Part("recognition", Scores::recognition),
            new Part("network", Scores::network),
            new Part("geometry", Scores::geometry),
            new Part("language", Scores::language));
    private static final int CHOSEN_ROW = 1;

    /** The rivals have those that the scores leave. */
    private static final int ROWS = 8;

    private static final double NEGLIGIBLE = 0.01;
    private static final double PIECE_SIZE = 34;
    private static final double ROW_HEIGHT = 20;
    private static final double NARROWEST_PIECE = 22;
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

    private final Editor editor;
    private final GridPane captions = grid("captions");
    private final GridPane lattice = grid("lattice");
    private final ScrollPane scroller = new ScrollPane(lattice);
    private final Map<Node, Region> chosen = new HashMap<>();

    WhyView(Editor editor, Insights insights) {
        this.editor = editor;
        getStyleClass().addAll("drawer", "why");
        scroller.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setPannable(true);
        getChildren().addAll(captions, Widgets.growing(scroller));
        insights.explanation().subscribe(found -> {
            lattice.getChildren().clear();
            chosen.clear();
            captions.getChildren().clear();
            found.ifPresent(this::show);
        });
        editor.selected().subscribe((before, after) -> markSelected());
    }

    static String score(double logProbability) {
        return String.format(Locale.ROOT, "%.1f", Math.round(10 * logProbability) / 10.0)
                .replace('-', '−');
    }

    private void show(Insights.Explained explained) {
        Explanation why = explained.explanation();
        Line line = explained.sample().lines().get(explained.line());
        for (int i = 0; i < why.pieces().size(); i++) {
            lattice.add(
                    piece(explained.sample().handwriting(), line, why.pieces().get(i)), i, 0);
        }
        List<Explanation.Span> spans = why.spans().stream()
                .sorted(Comparator.comparingDouble(Explanation.Span::probability)
                        .reversed())
                .toList();
        List<Part> parts = partsOf(why);
        showCaptions(parts);
        int firstRivalRow = CHOSEN_ROW + parts.size() + 1;
        List<BitSet> taken =
                Stream.generate(BitSet::new).limit(ROWS - firstRivalRow).toList();
        for (Explanation.Span span : spans) {
            if (span.chosen()) {
                showChosen(span, why, parts);
            } else {
                IntStream.range(0, taken.size())
                        .filter(row ->
                                taken.get(row).get(span.from(), span.to()).isEmpty())
                        .findFirst()
                        .ifPresent(row -> {
                            taken.get(row).set(span.from(), span.to());
                            place(spanLabel(span, "rival"), span, firstRivalRow + row);
                        });
            }
        }
        markSelected();
    }

    /** The pretrained network has a row only where it has had a say. */
    private static List<Part> partsOf(Explanation why) {
        boolean heard =
                why.reading().glyphs().stream().anyMatch(glyph -> glyph.scores().network() != 0);
        return PARTS.stream()
                .filter(part -> heard || !part.name.equals("network"))
                .toList();
    }

    private void showCaptions(List<Part> parts) {
        Stream.of(Stream.of("pieces", "chosen"), parts.stream().map(Part::name), Stream.of("rivals"))
                .flatMap(names -> names)
                .forEach(name -> captions.addColumn(0, Widgets.whole(Widgets.label("why." + name, "muted", "small"))));
    }

    private void showChosen(Explanation.Span span, Explanation why, List<Part> parts) {
        Region ink = Region.unionOf(why.pieces().subList(span.from(), span.to()));
        Label label = spanLabel(span, "chosen");
        label.setOnMouseClicked(event ->
                editor.sheet().get().ifPresent(sheet -> editor.select(Places.holding(sheet, ink, editor.place()))));
        chosen.put(label, ink);
        place(label, span, CHOSEN_ROW);
        why.reading().glyphs().stream()
                .filter(glyph -> glyph.region().intersects(ink))
                .findFirst()
                .map(Glyph::scores)
                .ifPresent(scores -> {
                    int row = CHOSEN_ROW;
                    for (Part part : parts) {
                        double value = part.value.applyAsDouble(scores);
                        boolean worst = why.reading().glyphs().stream()
                                .noneMatch(other -> part.value.applyAsDouble(other.scores()) < value);
                        place(Widgets.styled(new Label(score(value)), "score", worst ? "worst" : "plain"), span, ++row);
                    }
                });
    }

    private void markSelected() {
        Region selected = editor.selected().get().map(Figure::region).orElse(Region.EMPTY);
        chosen.forEach((label, ink) -> {
            label.pseudoClassStateChanged(SELECTED, ink.intersects(selected));
            if (ink.intersects(selected)) {
                double column = GridPane.getColumnIndex(label);
                scroller.setHvalue(column / Math.max(1, lattice.getColumnCount() - GridPane.getColumnSpan(label)));
            }
        });
    }

    private void place(Label label, Explanation.Span span, int row) {
        label.setMaxWidth(Double.MAX_VALUE);
        lattice.add(Widgets.whole(label), span.from(), row, span.to() - span.from(), 1);
    }

    private static Label spanLabel(Explanation.Span span, String kind) {
        Label label = Widgets.styled(new Label(span.label()), "span", kind);
        String percent = Words.percent(span.probability());
        label.setTooltip(Widgets.tip(Words.bind("why.probability", percent)));
        // Most runs are beyond doubt, and a figure on each would hide the few that are not.
        if (Math.abs(span.probability() - (span.chosen() ? 1 : 0)) >= NEGLIGIBLE) {
            label.setGraphic(Widgets.styled(new Label(percent), "probability"));
        }
        return label;
    }

    /** A piece at its place in the line's height, so that the row of pieces reads like the line pulled apart. */
    private static Node piece(Handwriting handwriting, Line line, Region piece) {
        Box own = handwriting.boundsOf(piece);
        Box band = handwriting.boundsOf(line.region());
        Box context = line.layout() == Layout.VERTICAL
                ? new Box(band.x(), own.y(), band.width(), own.height())
                : new Box(own.x(), band.y(), own.width(), band.height());
        double width = Math.max(
                NARROWEST_PIECE,
                Math.min(2 * PIECE_SIZE, PIECE_SIZE * context.width() / Math.max(context.height(), Double.MIN_NORMAL)));
        return Widgets.styled(
                new StackPane(Thumbnail.of(handwriting, piece, context, width, PIECE_SIZE)
                        .node()),
                "piece");
    }

    private static GridPane grid(String styleClass) {
        GridPane grid = Widgets.styled(new GridPane(), styleClass);
        for (int row = 0; row < ROWS; row++) {
            grid.getRowConstraints().add(new RowConstraints(row == 0 ? PIECE_SIZE + 2 : ROW_HEIGHT));
        }
        return grid;
    }

    /** One row of scores. */
    private record Part(String name, ToDoubleFunction<Scores> value) {}
}
