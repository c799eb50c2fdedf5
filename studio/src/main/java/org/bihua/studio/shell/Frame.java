package org.bihua.studio.shell;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.ui.Widgets;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The bar along the top of the window, around whatever the window shows. */
final class Frame {
    private static final double LOGO_SIZE = 22;

    private Frame() {}

    static List<Image> icons() {
        return Stream.of(32, 64, 256)
                .map(size -> new Image(Objects.requireNonNull(Frame.class.getResource("bihua-" + size + ".png"))
                        .toExternalForm()))
                .toList();
    }

    static BorderPane around(Node content, MenuBar menus) {
        return new BorderPane(content, topBar(menus), null, null, null);
    }

    static BorderPane around(Workspaces workspaces, MenuBar menus, Commands commands, Node statusLine) {
        HBox top = topBar(menus);
        top.getChildren()
                .addAll(
                        Widgets.spacer(),
                        Widgets.row(
                                "tabs",
                                Buttons.labelled(commands, Action.ANNOTATE, MaterialDesignP.PENCIL_OUTLINE, "flat"),
                                Buttons.labelled(commands, Action.TABLES, MaterialDesignT.TABLE, "flat"),
                                Buttons.labelled(commands, Action.TRAIN, MaterialDesignC.CHART_LINE, "flat")),
                        Widgets.spacer(),
                        Buttons.labelled(commands, Action.IMPORT, MaterialDesignF.FILE_IMPORT_OUTLINE, "flat"),
                        Buttons.labelled(commands, Action.WRITE, MaterialDesignD.DRAW, "flat"),
                        Buttons.labelled(commands, Action.RETRAIN, MaterialDesignS.SCHOOL_OUTLINE),
                        Buttons.icon(commands, Action.KEYS, MaterialDesignK.KEYBOARD_OUTLINE));
        return new BorderPane(workspaces, top, null, statusLine, null);
    }

    private static HBox topBar(MenuBar menus) {
        ImageView logo = new ImageView(icons().get(1));
        logo.setFitWidth(LOGO_SIZE);
        logo.setFitHeight(LOGO_SIZE);
        return Widgets.row("top-bar", logo, Widgets.whole(menus));
    }
}
