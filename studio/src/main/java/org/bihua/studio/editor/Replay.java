package org.bihua.studio.editor;

import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.IntegerProperty;
import javafx.util.Duration;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.canvas.Focus;
import org.bihua.studio.canvas.Sheet;

/** Writes the selected line of ink again, stroke by stroke. */
public final class Replay {
    private static final Duration PER_STROKE = Duration.millis(160);

    private final Editor editor;
    private final Timeline timeline = new Timeline();

    public Replay(Editor editor, Commands commands) {
        this.editor = editor;
        timeline.setOnFinished(event -> stop());
        editor.sheet().subscribe((before, after) -> stop());
        new Claims(editor, commands)
                .on(
                        Action.REPLAY,
                        sheet -> sheet.handwriting() instanceof Ink
                                && !writingOf(sheet).isEmpty(),
                        this::toggle)
                .checkedIf(editor.focus().replayed.isNotEqualTo(Focus.EVERYTHING));
    }

    public void stop() {
        timeline.stop();
        editor.focus().replayed.set(Focus.EVERYTHING);
    }

    private void toggle(Sheet sheet) {
        if (timeline.getStatus() == Animation.Status.RUNNING) {
            stop();
            return;
        }
        IntegerProperty replayed = editor.focus().replayed;
        List<Region> strokes = sheet.handwriting().marksOf(writingOf(sheet));
        replayed.set(strokes.get(0).first());
        timeline.getKeyFrames().clear();
        for (int i = 0; i < strokes.size(); i++) {
            timeline.getKeyFrames()
                    .add(new KeyFrame(
                            PER_STROKE.multiply(i + 1),
                            new KeyValue(replayed, strokes.get(i).last() + 1)));
        }
        timeline.playFromStart();
    }

    private Region writingOf(Sheet sheet) {
        return sheet.row(editor.place()).line().region();
    }
}
