package org.bihua.studio.queue;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bihua.projects.annotation.Review;
import org.bihua.projects.store.QueueEntry;
import org.bihua.studio.canvas.Signs;
import org.bihua.studio.canvas.Standing;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** One row of the queue: the start of the sample, its reading, how doubtful that is, its flags and its review. */
final class QueueCell extends ListCell<Integer> {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final long NO_SAMPLE = -1;

    private final SampleQueue queue;
    private final Thumbnails thumbnails;
    private final AtomicLong shown = new AtomicLong(NO_SAMPLE);
    private final Pane picture = new Pane();
    private final StackPane badge = new StackPane();
    private final Label reading = Widgets.styled(new Label(), "reading");
    private final Label verdict = Widgets.whole(Widgets.styled(new Label(), "muted", "small"));
    private final Label flags = Widgets.whole(Widgets.styled(new Label("", Signs.flag()), "flags", "muted", "small"));
    private final VBox card =
            Widgets.column("entry", picture, Widgets.row("facts", badge, reading, Widgets.spacer(), flags, verdict));

    /** Each edit asks every row to show itself, and a row that is left alone need not be drawn again. */
    private Optional<QueueEntry> described = Optional.empty();

    QueueCell(SampleQueue queue, Thumbnails thumbnails) {
        this.queue = queue;
        this.thumbnails = thumbnails;
        picture.setMinHeight(Thumbnails.HEIGHT);
        picture.setCache(true);
        setPrefWidth(0);
        Widgets.shownIf(flags.textProperty().isNotEmpty(), flags);
        queue.revision.subscribe((before, after) -> show());
        queue.current.subscribe((before, after) -> show());
        setOnMouseClicked(event -> {
            if (!isEmpty()) {
                queue.open(getIndex());
            }
        });
    }

    @Override
    protected void updateItem(Integer row, boolean empty) {
        super.updateItem(row, empty);
        show();
    }

    private void show() {
        Optional<QueueEntry> entry = isEmpty() || getIndex() < 0 ? Optional.empty() : queue.entry(getIndex());
        pseudoClassStateChanged(CURRENT, entry.isPresent() && getIndex() == queue.current.get());
        setGraphic(entry.isPresent() ? card : null);
        if (entry.isEmpty()) {
            shown.set(NO_SAMPLE);
        } else if (!entry.equals(described) || shown.get() != entry.get().id()) {
            show(entry.get());
        }
        described = entry;
    }

    private void show(QueueEntry entry) {
        if (shown.getAndSet(entry.id()) != entry.id()) {
            picture.getChildren().clear();
            thumbnails.fetch(shown, thumbnail -> picture.getChildren().setAll(thumbnail.node()));
        }
        reading.setText(Legible.of(entry.text().replace('\n', ' ')));
        flags.setText(entry.flagged() == 0 ? "" : Integer.toString(entry.flagged()));
        Review.State review = entry.review();
        if (review == null) {
            badge.getChildren()
                    .setAll(Standing.of(entry.confirmed(), entry.confidence()).badge());
            verdict.textProperty().bind(Words.live(() -> entry.confirmed() ? "" : Words.percent(entry.confidence())));
        } else {
            badge.getChildren().setAll(Signs.of(review));
            verdict.textProperty().bind(Words.bind(Words.key("review.state", review)));
        }
    }
}
