package org.bihua.studio.canvas;

import java.util.Locale;
import javafx.scene.Node;
import org.bihua.projects.annotation.Review;
import org.bihua.studio.ui.Widgets;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The signs of flags and of review, for views that are made of controls. Each has a shape as well as a colour. */
public final class Signs {
    private Signs() {}

    public static Node flag() {
        return Widgets.styled(Widgets.icon(MaterialDesignF.FLAG_VARIANT), "standing", "flagged");
    }

    public static Node of(Review.State state) {
        Ikon icon =
                switch (state) {
                    case SUBMITTED -> MaterialDesignS.SEND;
                    case ACCEPTED -> MaterialDesignC.CHECK_DECAGRAM;
                    case RETURNED -> MaterialDesignR.REPLY;
                };
        return Widgets.styled(Widgets.icon(icon), "standing", state.name().toLowerCase(Locale.ROOT));
    }
}
