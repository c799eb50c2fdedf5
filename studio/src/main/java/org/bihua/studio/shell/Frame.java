package org.bihua.studio.shell;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuBar;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.ui.Widgets;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** The bar along the top of the window, around whatever the window shows. */
final class Frame {
    private static final double LOGO_SIZE = 22;
    private static final double ROOMY = 1260;

    /** One pulse hands a frame to the renderer, the next waits for it, and by the third it is on the screen. */
    private static final int PULSES_TO_SCREEN = 3;

    static final List<Image> ICONS = Stream.of(32, 64, 256)
            .map(size -> new Image(Objects.requireNonNull(Frame.class.getResource("bihua-" + size + ".png"))
                    .toExternalForm()))
            .toList();

    private Frame() {}

    static void afterFirstDrawing(Runnable action) {
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                if (++pulses == PULSES_TO_SCREEN) {
                    stop();
                    action.run();
                }
            }
        }.start();
    }

    static BorderPane around(Node content, MenuBar menus) {
        return new BorderPane(content, topBar(menus), null, null, null);
    }

    static BorderPane around(Node workspaces, MenuBar menus, Commands commands, Node statusLine) {
        HBox top = topBar(menus);
        top.getChildren()
                .addAll(
                        Widgets.spacer(),
                        Widgets.row(
                                "tabs",
                                Buttons.labelled(commands, Action.ANNOTATE, MaterialDesignP.PENCIL_OUTLINE, "flat"),
                                Buttons.labelled(commands, Action.PROOF, MaterialDesignV.VIEW_GRID_OUTLINE, "flat"),
                                Buttons.labelled(commands, Action.TABLES, MaterialDesignT.TABLE, "flat"),
                                Buttons.labelled(commands, Action.TRAIN, MaterialDesignC.CHART_LINE, "flat"),
                                Buttons.labelled(commands, Action.DATA, MaterialDesignD.DATABASE_OUTLINE, "flat")),
                        Widgets.styled(new Pane(), "divider"),
                        shrinking(Buttons.labelled(commands, Action.WRITE, MaterialDesignD.DRAW, "flat")),
                        Buttons.labelled(commands, Action.RETRAIN, MaterialDesignS.SCHOOL_OUTLINE),
                        Buttons.icon(commands, Action.KEYS, MaterialDesignK.KEYBOARD_OUTLINE));
        return new BorderPane(workspaces, top, null, statusLine, null);
    }

    /** In a narrow window the button keeps only its icon. */
    private static Button shrinking(Button button) {
        button.contentDisplayProperty()
                .bind(button.sceneProperty()
                        .flatMap(Scene::widthProperty)
                        .map(width -> width.doubleValue() < ROOMY ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT)
                        .orElse(ContentDisplay.LEFT));
        return button;
    }

    private static HBox topBar(MenuBar menus) {
        ImageView logo = new ImageView(ICONS.get(1));
        logo.setFitWidth(LOGO_SIZE);
        logo.setFitHeight(LOGO_SIZE);
        return Widgets.row("top-bar", logo, Widgets.whole(menus));
    }
}
