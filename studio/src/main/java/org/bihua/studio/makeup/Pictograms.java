package org.bihua.studio.makeup;

import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import org.bihua.engine.sample.Box;
import org.bihua.engine.strokecode.ElementType;
import org.bihua.engine.strokecode.GlyphForm;
import org.bihua.studio.ui.Widgets;

/** Small drawings of element types and of forms, which need neither a colour nor a font to be told apart. */
final class Pictograms {
    /** The side of the square that a type is drawn in. */
    static final double TYPE_SIDE = 10;

    private static final int FORM_SIDE = 16;
    private static final int HALF = FORM_SIDE / 2;

    private Pictograms() {}

    /** An SVG path. */
    static String pathOf(ElementType type) {
        return switch (type) {
            case HORIZONTAL -> "M0 5H10";
            case VERTICAL -> "M5 0V10";
            case LEFT_FALLING -> "M9 0Q7 7 1 10";
            case RIGHT_FALLING -> "M1 0Q3 7 9 10";
            case HORIZONTAL_TURN -> "M0 1H9V10";
            case VERTICAL_TURN -> "M1 0V9H10";
            case LEFT_FALLING_TURN -> "M7 0L1 9H10";
            case SLANTING_HOOK -> "M1 0Q2 8 9 10V5";
            case CURVED_HOOK -> "M4 0Q10 5 6 10L2 7";
        };
    }

    static Node of(ElementType type) {
        return drawing(pathOf(type), TYPE_SIDE);
    }

    /** A form with one of its parts filled in. */
    static Node of(GlyphForm form, int part) {
        String symbols = form.symbols();
        int half = form.groupOf(part) / 2;
        Box ofHalf = sideOf(new Box(0, 0, FORM_SIDE, FORM_SIDE), symbols.charAt(0), half);
        Box box = sideOf(ofHalf, symbols.charAt(1 + half), form.groupOf(part) % 2);
        Pane picture = of(form);
        picture.getChildren()
                .add(0, Widgets.styled(new Rectangle(box.x(), box.y(), box.width(), box.height()), "pictogram-fill"));
        return picture;
    }

    static Pane of(GlyphForm form) {
        String symbols = form.symbols();
        StringBuilder path = new StringBuilder("M0 0H%1$sV%1$sH0Z".formatted(FORM_SIDE));
        path.append(dividerOf(symbols.charAt(0), 0, 0, FORM_SIDE, FORM_SIDE));
        for (int half = 0; half < 2; half++) {
            char split = symbols.charAt(1 + half);
            path.append(
                    symbols.charAt(0) == '1'
                            ? dividerOf(split, half * HALF, 0, HALF, FORM_SIDE)
                            : dividerOf(split, 0, half * HALF, FORM_SIDE, HALF));
        }
        return drawing(path.toString(), FORM_SIDE);
    }

    private static Box sideOf(Box box, char split, int side) {
        return switch (split) {
            case '1' -> new Box(box.x() + side * box.width() / 2, box.y(), box.width() / 2, box.height());
            case '2' -> new Box(box.x(), box.y() + side * box.height() / 2, box.width(), box.height() / 2);
            default -> box;
        };
    }

    private static String dividerOf(char split, int x, int y, int width, int height) {
        return switch (split) {
            case '1' -> "M" + (x + width / 2) + " " + y + "v" + height;
            case '2' -> "M" + x + " " + (y + height / 2) + "h" + width;
            default -> "";
        };
    }

    private static Pane drawing(String content, double side) {
        SVGPath path = Widgets.styled(new SVGPath(), "pictogram");
        path.setContent(content);
        // Lines of one pixel are sharp only through the middle of pixels.
        path.setTranslateX(0.5);
        path.setTranslateY(0.5);
        Pane frame = new Pane(path);
        frame.setMinSize(side + 1, side + 1);
        frame.setPrefSize(side + 1, side + 1);
        frame.setMaxSize(side + 1, side + 1);
        return frame;
    }
}
