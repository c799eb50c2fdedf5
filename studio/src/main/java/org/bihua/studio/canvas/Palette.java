package org.bihua.studio.canvas;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.bihua.studio.ui.Theme;

/**
 * The colours of painted things, which style sheets cannot reach.
 *
 * @param tints neighbouring glyphs take these in turn; they differ in lightness as well as hue
 */
public record Palette(
        Color paper,
        Color text,
        Color faint,
        Color accent,
        Color doubt,
        Color doubtFill,
        Color done,
        Color picked,
        Color flag,
        List<Color> tints) {
    static final Palette LIGHT = of(
            "#ffffff #24292f #8c959f #0969da #9a6700 #fff1b8 #1a7f37 #e0115f #cf222e",
            "#1b4fa8 #c2570c #0f766e #8e3bb8");
    static final Palette DARK = of(
            "#0d1117 #e6edf3 #6e7681 #58a6ff #e3b341 #453510 #3fb950 #ff6ea0 #f85149",
            "#8ab8ff #ffa657 #56d4bc #d2a8ff");

    public static Palette current() {
        return Theme.current().get() == Theme.DARK ? DARK : LIGHT;
    }

    public Color tint(int glyph) {
        return tints.get(glyph % tints.size());
    }

    public static Color faded(Color colour, double opacity) {
        return colour.deriveColor(0, 1, 1, opacity);
    }

    private static Palette of(String named, String tints) {
        List<Color> c = colours(named);
        return new Palette(
                c.get(0),
                c.get(1),
                c.get(2),
                c.get(3),
                c.get(4),
                c.get(5),
                c.get(6),
                c.get(7),
                c.get(8),
                colours(tints));
    }

    private static List<Color> colours(String codes) {
        return Stream.of(codes.split(" ")).map(Color::web).toList();
    }
}
