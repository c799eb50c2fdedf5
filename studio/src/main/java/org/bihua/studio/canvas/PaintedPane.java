package org.bihua.studio.canvas;

import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.TextAlignment;
import org.bihua.studio.ui.Theme;

/** A canvas that fills its place in the layout. However often a repaint is asked for, it paints once a frame. */
public abstract class PaintedPane extends Pane {
    private final Canvas canvas = new Canvas();
    private final InvalidationListener restyle = source -> repaint();

    @SuppressWarnings("this-escape")
    protected PaintedPane() {
        canvas.setManaged(false);
        getChildren().add(canvas);
        Theme.current().addListener(new WeakInvalidationListener(restyle));
    }

    protected abstract void paint(GraphicsContext g);

    public final void repaint() {
        setNeedsLayout(true);
        requestLayout();
    }

    protected final void repaintOn(Observable... sources) {
        for (Observable source : sources) {
            if (source instanceof ObservableValue<?> value) {
                value.addListener((changed, before, after) -> repaint());
            } else {
                source.addListener(restyle);
            }
        }
    }

    @Override
    protected final void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext g = canvas.getGraphicsContext2D();
        g.clearRect(0, 0, getWidth(), getHeight());
        g.save();
        g.setLineCap(StrokeLineCap.ROUND);
        g.setLineJoin(StrokeLineJoin.ROUND);
        g.setTextAlign(TextAlignment.CENTER);
        g.setTextBaseline(VPos.CENTER);
        paint(g);
        g.restore();
    }
}
