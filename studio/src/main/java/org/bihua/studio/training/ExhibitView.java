package org.bihua.studio.training;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import org.bihua.engine.sample.Box;
import org.bihua.projects.reports.Drawing;
import org.bihua.projects.reports.Exhibit;
import org.bihua.projects.reports.Wording;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** A scored character or line with its truth and its readings. All but the node is made off the JavaFX thread. */
record ExhibitView(Exhibit exhibit, String strokes, Optional<Image> pixels, List<Exhibit.Text> texts, Wording words) {
    static ExhibitView prepare(Exhibit exhibit, Wording words) {
        Drawing drawing = exhibit.drawing();
        return new ExhibitView(
                exhibit,
                drawing.strokes(),
                drawing.png().map(png -> new Image(new ByteArrayInputStream(png))),
                exhibit.texts(),
                words);
    }

    Node node(Runnable open) {
        boolean line = exhibit.line().task().lines();
        GridPane captions = Widgets.styled(new GridPane(), "captions");
        for (Exhibit.Text text : texts) {
            captions.addRow(
                    captions.getRowCount(),
                    Widgets.whole(Widgets.text(words.name(text.role()), "muted", "small")),
                    runsOf(text, line || text.role() != Exhibit.Role.TRUTH));
        }
        Button button =
                Parts.clickable("exhibit", exhibit.line().truth(), Widgets.column("lines", picture(), captions), open);
        button.getStyleClass().add(line ? "line" : "character");
        button.setTooltip(Widgets.tip(Words.live(() -> exhibit.origin(words))));
        return button;
    }

    private Node picture() {
        Drawing drawing = exhibit.drawing();
        Pane picture = Widgets.styled(new Pane(), "thumbnail");
        picture.setPrefSize(drawing.width(), drawing.height());
        picture.setMaxSize(drawing.width(), drawing.height());
        exhibit.marks().forEach(box -> picture.getChildren().add(rectangle(box, "marked")));
        picture.getChildren().add(pixels.map(this::stencil).orElseGet(this::path));
        exhibit.cuts().forEach(box -> picture.getChildren().add(rectangle(box, "cut")));
        return picture;
    }

    private Node path() {
        SVGPath path = Widgets.styled(new SVGPath(), "strokes");
        path.setContent(strokes);
        return path;
    }

    private Node stencil(Image mask) {
        Box whole = new Box(0, 0, exhibit.drawing().width(), exhibit.drawing().height());
        ImageView shape = new ImageView(mask);
        shape.setFitWidth(whole.width());
        shape.setFitHeight(whole.height());
        Node ink = rectangle(whole, "pixels");
        ink.setClip(shape);
        return ink;
    }

    private static Node rectangle(Box box, String styleClass) {
        return Widgets.styled(new Rectangle(box.x(), box.y(), box.width(), box.height()), styleClass);
    }

    private static Node runsOf(Exhibit.Text text, boolean withMarks) {
        HBox runs = Widgets.styled(new HBox(), "runs");
        text.runs().forEach(run -> runs.getChildren()
                .add(Widgets.text(Legible.of(run.text()), withMarks && run.marked() ? "marked" : "plain")));
        return runs;
    }
}
