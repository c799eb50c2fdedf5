package org.bihua.studio.training;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bihua.engine.sample.Region;
import org.bihua.projects.Project;
import org.bihua.studio.session.Session;
import org.bihua.studio.session.Survey;
import org.bihua.studio.ui.FileDialogs;
import org.bihua.studio.ui.Overlay;

/**
 * What the Train workspace needs of the window around it.
 *
 * @param openAt opens a sample for annotating, at the glyph that holds some ink
 * @param label shows the samples in which a character waits to be confirmed
 */
public record Desk(
        Session session,
        Overlay overlay,
        FileDialogs dialogs,
        BiConsumer<Long, Region> openAt,
        Consumer<String> label) {
    /** Reads from the project in the background. */
    <T> void fetch(Function<Project, T> question, Consumer<T> onAnswer) {
        session.thinking().run(() -> question.apply(session.project()), onAnswer);
    }

    /** For what goes through every sample, and must not hold up the rest. Only the latest question is answered. */
    <T> Survey<T> survey(Consumer<T> onAnswer) {
        Survey<T> survey = session.newSurvey();
        survey.answer().subscribe(answer -> answer.ifPresent(onAnswer));
        return survey;
    }
}
