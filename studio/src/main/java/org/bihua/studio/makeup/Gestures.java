package org.bihua.studio.makeup;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.shape.Polygon;
import org.bihua.engine.sample.Region;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.Point;
import org.bihua.studio.canvas.Cutout;

/** What the pointer can do to a glyph, as it was shown when the button went down. */
record Gestures(Lens lens, CodeEdits code, LensPainter painter) {
    /** A click adds a stroke or blob to the picked ink or takes it out, and a loop adds what it holds. */
    Gesture picking(double reach) {
        Cutout cutout = painter.glyph().cutout();
        return new Gesture() {
            @Override
            public void drop(List<Point2D> trace) {
                Polygon loop = new Polygon(trace.stream()
                        .map(Gestures.this::inSample)
                        .flatMapToDouble(point -> DoubleStream.of(point.getX(), point.getY()))
                        .toArray());
                Bounds bounds = loop.getLayoutBounds();
                pick(lens.picked.get().union(cutout.inkWithin((x, y) -> bounds.contains(x, y) && loop.contains(x, y))));
            }

            @Override
            public void click(Point2D at) {
                Region picked = lens.picked.get();
                pick(cutout.markAt(inSample(at), reach / painter.view().scale())
                        .map(mark -> mark.minus(picked).isEmpty() ? picked.minus(mark) : picked.union(mark))
                        .orElse(Region.EMPTY));
            }
        };
    }

    Gesture onPart(int index) {
        return new Gesture() {
            @Override
            public void click(Point2D at) {
                pick(painter.glyph().parts().get(index).region());
            }
        };
    }

    /** Dropped on the number of another element, it takes that one's place in the order. */
    Gesture onElement(int index) {
        select(Target.element(index));
        return new Gesture() {
            @Override
            public void drag(Point2D to, List<Point2D> trace) {
                trace.subList(1, trace.size()).clear();
                trace.add(to);
            }

            @Override
            public void drop(List<Point2D> trace) {
                Tags.indexAt(painter.tags().elements(), trace.get(1)).ifPresent(to -> code.reorder(index, to));
            }
        };
    }

    Gesture onDivider(int index) {
        select(Target.divider(index));
        Analysis from = painter.glyph().analysis();
        boolean vertical = from.dividers().get(index).vertical();
        return new Gesture() {
            @Override
            public void drag(Point2D to, List<Point2D> trace) {
                Point2D at = inSample(to);
                lens.drag.set(Optional.of(new Lens.Drag(from, index, vertical ? at.getX() : at.getY())));
            }

            @Override
            public void drop(List<Point2D> trace) {
                lens.drag.get().ifPresent(code::drop);
            }
        };
    }

    Gesture drawing() {
        return new Gesture() {
            @Override
            public void drop(List<Point2D> trace) {
                List<Point> drawn = trace.stream()
                        .distinct()
                        .map(Gestures.this::inSample)
                        .map(point -> new Point(point.getX(), point.getY()))
                        .toList();
                if (drawn.size() > 1) {
                    code.add(drawn);
                }
            }
        };
    }

    private void pick(Region ink) {
        lens.target.set(Target.NONE);
        lens.picked.set(ink);
    }

    private void select(Target target) {
        lens.picked.set(Region.EMPTY);
        lens.target.set(target);
    }

    private Point2D inSample(Point2D screen) {
        return painter.view().toSample(screen.getX(), screen.getY());
    }
}
