package org.bihua.studio.pad;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.bihua.engine.sample.Layout;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The writing pad. What is on it stays there until it is kept or cleared. */
public final class PadView extends VBox {
    /** {@code onKept} is called once the writing is a sample and open in the editor. */
    public PadView(Session session, Editor editor, Runnable onKept) {
        Pad pad = new Pad(session, Layout.HORIZONTAL);
        getStyleClass().add("pad");
        Label reading = Widgets.label(
                Words.live(
                        () -> pad.strokes.get().isEmpty()
                                ? Words.get(Words.key("pad.hint", pad.layout.get()))
                                : pad.reading.get().text(),
                        pad.strokes,
                        pad.reading,
                        pad.layout),
                "pad-reading");
        reading.setId("pad-reading");
        Button back = Widgets.button("pad.back", pad::removeLast);
        Button clear = Widgets.button("pad.clear", pad::clear);
        Button keep = Widgets.styled(
                Widgets.button(
                        "pad.keep",
                        () -> editor.add(pad.ink(), pad.layout.get(), () -> {
                            pad.clear();
                            onKept.run();
                        })),
                "accent");
        BooleanBinding blank = pad.blank();
        Stream.of(reading, back, clear).forEach(node -> node.disableProperty().bind(blank));
        keep.disableProperty().bind(blank.or(session.editing().busy()));
        Stream.of(back, clear, keep).forEach(button -> button.setFocusTraversable(false));
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                keep.fire();
            } else if (event.getCode() == KeyCode.BACK_SPACE
                    || (event.isShortcutDown() && event.getCode() == KeyCode.Z)) {
                back.fire();
            }
        });
        getChildren()
                .addAll(
                        reading,
                        new Paper(pad),
                        Widgets.row(
                                "buttons",
                                Widgets.choice("layout", List.of(Layout.HORIZONTAL, Layout.OVERLAID), pad.layout),
                                Widgets.spacer(),
                                back,
                                clear,
                                keep));
    }
}
