package org.bihua.studio.proof;

import java.util.Locale;
import java.util.stream.Collectors;
import org.bihua.projects.annotation.Flag;
import org.bihua.studio.actions.Action;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The signs and short words for what is the matter with a glyph. */
final class Signs {
    private Signs() {}

    static Ikon of(Flag.Kind kind) {
        return switch (kind) {
            case DAMAGED -> MaterialDesignI.IMAGE_BROKEN_VARIANT;
            case VARIANT -> MaterialDesignS.SOURCE_BRANCH;
            case UNSURE -> MaterialDesignF.FLAG_VARIANT_OUTLINE;
        };
    }

    static Action actionOf(Flag.Kind kind) {
        return switch (kind) {
            case DAMAGED -> Action.MARK_DAMAGED;
            case VARIANT -> Action.MARK_VARIANT;
            case UNSURE -> Action.MARK_UNSURE;
        };
    }

    /** A label, with the one that is suggested for it or with what seems wrong with its box. */
    static String caption(Tile tile) {
        String label = tile.ref().label();
        return tile.suggestion()
                .map(other -> label + " → " + other)
                .or(() -> tile.suspect()
                        .map(suspect -> label + ": " + Words.get(Words.key("proof.short", suspect.reason()))))
                .orElse(label);
    }

    /** All that a tile's signs say, in words. */
    static String describe(Tile tile) {
        String standing = Words.get(Words.key("standing", tile.standing()), Words.percent(tile.confidence()));
        return tile.flag()
                .map(kind -> standing + "  ·  " + Words.get(Words.key("button", actionOf(kind))))
                .orElse(standing);
    }

    /** Names a character even where no font can show it. */
    static String codePoints(String label) {
        return label.codePoints()
                .mapToObj(code -> String.format(Locale.ROOT, "U+%04X", code))
                .collect(Collectors.joining(" "));
    }
}
