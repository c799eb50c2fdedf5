package org.bihua.studio.tools;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import javafx.scene.shape.Polygon;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;
import org.bihua.studio.canvas.Pointer;
import org.bihua.studio.canvas.Tool;
import org.bihua.studio.editor.Editor;

/** Takes the piece that is clicked or the ink that is circled, and hands it on. */
final class LassoTool implements Tool {
    private final Editor editor;
    private final BiConsumer<Pointer, Region> use;

    LassoTool(Editor editor, BiConsumer<Pointer, Region> use) {
        this.editor = editor;
        this.use = use;
    }

    @Override
    public Optional<Gesture> press(Pointer start) {
        start.labelled().ifPresent(figure -> editor.select(figure.place()));
        return Optional.of(new Trace(start) {
            @Override
            public void drop(Pointer pointer) {
                Polygon loop = new Polygon(path.stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.getX(), point.getY()))
                        .toArray());
                Box bounds = bounds();
                Region ink = pointer.sheet().inkWithin((x, y) -> bounds.contains(x, y) && loop.contains(x, y));
                if (!ink.isEmpty()) {
                    use.accept(pointer, ink);
                }
            }

            @Override
            public void click(Pointer pointer) {
                pointer.sheet()
                        .inkAt(pointer.at(), pointer.reach(), editor.place())
                        .ifPresent(hit -> use.accept(pointer, pointer.sheet().pieceOf(hit)));
            }
        });
    }
}
