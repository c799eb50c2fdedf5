package org.bihua.studio.ui;

import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** Messages over the window. News fades; a problem stays until it is closed, by its button or by Esc. */
public final class Notices extends VBox {
    private static final Duration NEWS_LIFE = Duration.seconds(6);
    private static final Duration REFUSAL_LIFE = Duration.seconds(12);
    private static final int MOST_SHOWN = 3;
    private static final int MOST_PLAIN_CHARACTERS = 240;

    private final Map<String, Runnable> remedies = new HashMap<>();

    public Notices() {
        getStyleClass().add("notices");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setPickOnBounds(false);
        StackPane.setAlignment(this, Pos.TOP_CENTER);
    }

    /** Lets Esc close the newest notice, beside whatever else it does. */
    public void closeByEscapeIn(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !getChildren().isEmpty()) {
                getChildren().remove(getChildren().size() - 1);
            }
        });
    }

    /** Says what helps whenever the problem of a key arises. */
    public void offerRemedy(String key, Runnable remedy) {
        remedies.put(key, remedy);
    }

    public Optional<Runnable> remedyFor(String key) {
        return Optional.ofNullable(remedies.get(key));
    }

    public void tell(String news) {
        closeAfter(NEWS_LIFE, show("news", MaterialDesignI.INFORMATION_OUTLINE, news, wrapped(news)));
    }

    public void problem(String headline, String detail) {
        showProblem(headline, detail);
    }

    /** A problem, what to do about it, and the failure's own words, which name the file. */
    public void problem(String headline, String advice, String detail, Button... buttons) {
        List<Node> text = new ArrayList<>(List.of(Widgets.styled(wrapped(headline), "strong"), wrapped(advice)));
        if (!detail.isEmpty()) {
            text.add(Widgets.styled(body(detail), "muted", "small"));
        }
        if (buttons.length > 0) {
            text.add(Widgets.row("buttons", buttons));
        }
        Node card = show("problem", MaterialDesignA.ALERT_CIRCLE_OUTLINE, headline + detail, text.toArray(Node[]::new));
        for (Button button : buttons) {
            button.addEventHandler(ActionEvent.ACTION, event -> getChildren().remove(card));
        }
    }

    /** A problem with what has just been typed. It fades, because the next try makes it untrue. */
    public void refusal(String headline, String detail) {
        closeAfter(REFUSAL_LIFE, showProblem(headline, detail));
    }

    /** The plainest words that a failure has for itself. */
    public static String causeOf(Throwable failure) {
        Throwable cause = failure instanceof UncheckedIOException
                ? Objects.requireNonNullElse(failure.getCause(), failure)
                : failure;
        if (cause instanceof OutOfMemoryError) {
            return Words.get("problem.memory");
        }
        String message = cause.getMessage();
        boolean bare = cause instanceof FileSystemException file && file.getReason() == null;
        return message == null || bare ? cause.toString() : message;
    }

    private void closeAfter(Duration life, Node card) {
        PauseTransition pause = new PauseTransition(life);
        pause.setOnFinished(event -> getChildren().remove(card));
        pause.play();
    }

    private Node showProblem(String headline, String detail) {
        return show(
                "problem",
                MaterialDesignA.ALERT_CIRCLE_OUTLINE,
                headline + detail,
                Widgets.styled(wrapped(headline), "strong"),
                body(detail));
    }

    /** A notice takes the place of one that says the same. */
    private Node show(String kind, Ikon icon, String gist, Node... text) {
        getChildren().removeIf(shown -> gist.equals(shown.getUserData()));
        VBox words = Widgets.column("notice-text", text);
        HBox card = Widgets.row("notice", Widgets.icon(icon), Widgets.growing(words));
        card.getStyleClass().add(kind);
        card.setUserData(gist);
        card.getChildren().add(Widgets.iconButton(MaterialDesignC.CLOSE, "close", () -> getChildren()
                .remove(card)));
        if (getChildren().size() == MOST_SHOWN) {
            getChildren().remove(0);
        }
        getChildren().add(card);
        return card;
    }

    private static Node body(String detail) {
        if (detail.length() <= MOST_PLAIN_CHARACTERS) {
            return wrapped(detail);
        }
        TextArea scrolling = new TextArea(detail);
        scrolling.setEditable(false);
        scrolling.setWrapText(true);
        scrolling.setPrefRowCount(6);
        return scrolling;
    }

    private static Label wrapped(String text) {
        return Widgets.wrapping(new Label(text));
    }
}
