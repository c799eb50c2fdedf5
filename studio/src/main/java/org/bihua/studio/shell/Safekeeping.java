package org.bihua.studio.shell;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import org.bihua.projects.safety.Finding;
import org.bihua.projects.safety.Safety;
import org.bihua.projects.store.Backup;
import org.bihua.projects.store.ProjectException;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Failures;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Notices;
import org.bihua.studio.ui.Overlay;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.bihua.studio.ui.Worker;

/** Backups and checks in the window. A project that will not open can be restored too. */
final class Safekeeping {
    private final Overlay overlay;
    private final Notices notices;
    private final Worker worker;
    private final BiConsumer<Path, Backup> restore;

    Safekeeping(Overlay overlay, Notices notices, Worker worker, BiConsumer<Path, Backup> restore) {
        this.overlay = overlay;
        this.notices = notices;
        this.worker = worker;
        this.restore = restore;
    }

    /** Takes on a project that has just been opened. */
    void watch(Session session, Commands commands, Runnable giveBackKeys) {
        Runnable show = () ->
                show(session.folder(), giveBackKeys, Widgets.button("backups.now", commands.get(Action.BACK_UP)::run));
        commands.on(Action.BACKUPS, show);
        commands.on(Action.BACK_UP, () -> backUp(session))
                .when(session.jobs().busy().not());
        commands.on(Action.CHECK_PROJECT, () -> check(session))
                .when(session.jobs().busy().not());
        notices.offerRemedy("problem.damaged", show);
        notices.offerRemedy("problem.damaged-model", commands.get(Action.TRAIN)::run);
        worker.run(
                () -> session.project().safety(),
                safety -> safety.onBackupFailure(failure -> Platform.runLater(() -> notices.problem(
                        Words.get("backups.failed"), Words.get("backups.failed.advice"), Notices.causeOf(failure)))));
    }

    /** Says why a project did not open, and offers what may help. */
    void report(Path folder, Throwable failure, Runnable tryAgain) {
        if (!(failure instanceof ProjectException trouble)) {
            Failures.report(failure, notices);
            return;
        }
        switch (trouble.reason()) {
            case DAMAGED -> Failures.show(trouble, notices, Optional.of(() -> show(folder, () -> {})));
            case OPEN_ELSEWHERE -> Failures.show(trouble, notices, Optional.of(tryAgain));
            case CANNOT_WRITE ->
                notices.problem(
                        Words.get("problem.cannot-write"),
                        Words.get("problem.cannot-open.advice"),
                        Notices.causeOf(trouble),
                        Widgets.button("problem.open-elsewhere.remedy", tryAgain));
            default -> Failures.show(trouble, notices, Optional.empty());
        }
    }

    private void show(Path folder, Runnable whenClosed, Node... buttons) {
        BackupsForm form = new BackupsForm(backup -> restore.accept(folder, backup), buttons);
        worker.run(() -> Safety.backups(folder), backups -> {
            form.show(backups);
            overlay.show("backups.title", form, whenClosed);
        });
    }

    private void backUp(Session session) {
        overlay.close();
        session.jobs()
                .run(
                        "job.backing-up",
                        progress -> session.project().safety().backUp(),
                        made -> notices.tell(
                                Words.get("backups.made", made.file().getFileName())));
    }

    private void check(Session session) {
        session.jobs()
                .run("job.checking", progress -> session.project().safety().check(progress), findings -> {
                    if (findings.isEmpty()) {
                        notices.tell(Words.get("backups.sound"));
                    }
                    findings.stream()
                            .collect(Collectors.groupingBy(
                                    Finding::kind, Collectors.mapping(Finding::message, Collectors.joining("\n"))))
                            .forEach(this::tell);
                });
    }

    private void tell(Finding.Kind kind, String detail) {
        switch (kind) {
            case DATABASE -> Failures.report(new ProjectException(ProjectException.Reason.DAMAGED, detail), notices);
            case MODEL -> Failures.report(new ProjectException(ProjectException.Reason.DAMAGED_MODEL, detail), notices);
            case BACKUP -> notices.problem(Words.get("backups.damaged"), Words.get("backups.damaged.advice"), detail);
        }
    }
}
