package org.bihua.studio.session;

import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.scene.control.Button;
import org.bihua.engine.decode.CannotFitException;
import org.bihua.projects.datasets.DatasetException;
import org.bihua.projects.edit.EditRefusedException;
import org.bihua.projects.rounds.ModelException;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.teams.TeamException;
import org.bihua.studio.ui.Notices;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Puts failures into the user's language. The project's own sentence follows, because it names the file. */
public final class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class.getName());

    private Failures() {}

    /** Whether a sample has gone, as it does when its import is undone. */
    public static boolean isMissingSample(Throwable failure) {
        return failure instanceof ProjectException trouble
                && trouble.reason() == ProjectException.Reason.NO_SUCH_SAMPLE;
    }

    public static void report(Throwable failure, Notices notices) {
        if (failure instanceof EditRefusedException refusal) {
            String headline = Words.get(Words.key("refused", refusal.reason()));
            if (refusal.reason() == EditRefusedException.Reason.CANNOT_FIT) {
                notices.refusal(headline, Notices.causeOf(refusal));
            } else {
                notices.tell(headline);
            }
        } else if (failure instanceof CannotFitException) {
            notices.refusal(Words.get("refused.cannot-fit"), Notices.causeOf(failure));
        } else if (failure instanceof ProjectException trouble) {
            show(trouble, notices, notices.remedyFor(Words.key("problem", trouble.reason())));
        } else if (failure instanceof TeamException refusal) {
            notices.problem(Words.get(Words.key("team.refused", refusal.reason())), Notices.causeOf(refusal));
        } else if (failure instanceof DatasetException refusal) {
            notices.problem(Words.get(Words.key("training.refused", refusal.reason())), Notices.causeOf(refusal));
        } else if (failure instanceof ModelException refusal) {
            notices.problem(Words.get(Words.key("training.refused", refusal.reason())), Notices.causeOf(refusal));
        } else {
            // The window shows whatever failure is logged.
            LOG.log(Level.SEVERE, "unexpected failure", failure);
        }
    }

    /** Says what is wrong with a project, and what can be done about it. */
    public static void show(ProjectException trouble, Notices notices, Optional<Runnable> remedy) {
        String key = Words.key("problem", trouble.reason());
        if (Words.has(key + ".advice")) {
            Button[] buttons = remedy.map(action -> Widgets.button(key + ".remedy", action)).stream()
                    .toArray(Button[]::new);
            notices.problem(Words.get(key), Words.get(key + ".advice"), Notices.causeOf(trouble), buttons);
        } else {
            notices.problem(Words.get(key), Notices.causeOf(trouble));
        }
    }
}
