package org.bihua.studio.canvas;

import java.util.Locale;
import javafx.scene.Node;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.studio.ui.Widgets;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;

/** How far a glyph's label can be trusted. Each standing has a sign as well as a colour. */
public enum Standing {
    CONFIRMED,
    PROPOSED,
    DOUBTFUL,
    /** The model has never learned the label, so that geometry alone placed it. */
    UNSEEN;

    /** A proposal that is wrong more than one time in five deserves a look. */
    public static final double SURE = 0.8;

    public static Standing of(AnnotatedGlyph glyph) {
        return glyph.unseen() && !glyph.confirmed() ? UNSEEN : of(glyph.confirmed(), glyph.confidence());
    }

    public static Standing of(boolean confirmed, double confidence) {
        if (confirmed) {
            return CONFIRMED;
        }
        return confidence < SURE ? DOUBTFUL : PROPOSED;
    }

    /** Whether a glyph is in doubt. One that is flagged has had its look. */
    public static boolean needsLook(AnnotatedGlyph glyph) {
        Standing standing = of(glyph);
        return glyph.flag() == null && (standing == DOUBTFUL || standing == UNSEEN);
    }

    /** A small sign of this standing, for views that are made of controls. */
    public Node badge() {
        Ikon icon =
                switch (this) {
                    case CONFIRMED -> MaterialDesignC.CHECK_CIRCLE;
                    case PROPOSED -> MaterialDesignC.CIRCLE_OUTLINE;
                    case DOUBTFUL -> MaterialDesignH.HELP_CIRCLE;
                    case UNSEEN -> MaterialDesignA.ALERT_CIRCLE;
                };
        return Widgets.styled(Widgets.icon(icon), "standing", name().toLowerCase(Locale.ROOT));
    }
}
