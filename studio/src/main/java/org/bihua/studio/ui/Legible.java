package org.bihua.studio.ui;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextBoundsType;

/** A rare character that no font of this machine has is drawn as nothing. This names it instead. */
public final class Legible {
    private static final Map<Integer, String> SHOWN = new HashMap<>();

    private Legible() {}

    /** The text, with the code point in the place of each such character. Call it on the JavaFX thread. */
    public static String of(String text) {
        return text.codePoints()
                .mapToObj(code -> SHOWN.computeIfAbsent(code, Legible::shownFor))
                .collect(Collectors.joining());
    }

    private static String shownFor(int code) {
        Text drawn = new Text(Character.toString(code));
        drawn.setFont(Theme.font(Font.getDefault().getSize()));
        drawn.setBoundsType(TextBoundsType.VISUAL);
        boolean missing = (Character.isLetter(code) || !Character.isDefined(code))
                && drawn.getLayoutBounds().getWidth() <= 0;
        return missing ? "U+%04X".formatted(code) : drawn.getText();
    }
}
