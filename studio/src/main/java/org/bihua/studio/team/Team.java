package org.bihua.studio.team;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.bihua.engine.sample.Region;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.teams.HandOut;
import org.bihua.projects.teams.Share;
import org.bihua.projects.teams.TeamFile;
import org.bihua.projects.teams.Teams;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.FileDialogs;
import org.bihua.studio.ui.Overlay;
import org.bihua.studio.ui.Words;

/** What an open project can do with other people. */
public final class Team {
    private final Session session;
    private final Commands commands;
    private final Overlay overlay;
    private final FileDialogs dialogs;
    private final Desk desk;
    private final ObjectProperty<Optional<HandOut>> received = new SimpleObjectProperty<>(Optional.empty());

    public Team(Session session, Commands commands, Overlay overlay, FileDialogs dialogs, Desk desk) {
        this.session = session;
        this.commands = commands;
        this.overlay = overlay;
        this.dialogs = dialogs;
        this.desk = desk;
        session.browsing().run(() -> teams().received(), received::set);
        commands.on(Action.HAND_OUT, this::askForShare);
        commands.on(Action.RETURN_WORK, () -> received.get().ifPresent(this::giveBack))
                .when(received.map(Optional::isPresent));
        commands.on(Action.MERGE_RETURN, () -> dialogs.toRead(TeamFiles.chooser(TeamFile.RETURN, Action.MERGE_RETURN))
                .ifPresent(file -> merge(List.of(file))));
        commands.on(Action.HAND_OUTS, this::showHandOuts);
        commands.on(Action.DISAGREEMENTS, this::showDisagreements);
    }

    /** Merges dropped files if they are all returns, and says whether it does. */
    public boolean take(List<Path> dropped) {
        boolean returns = TeamFiles.areAll(TeamFile.RETURN, dropped);
        if (returns) {
            merge(dropped);
        }
        return returns;
    }

    private Teams teams() {
        return session.project().teams();
    }

    private void askForShare() {
        show("team.hand-out", new HandOutForm(session, desk.queue().get(), this::handOut));
    }

    private void handOut(Share share, boolean withModel) {
        dialogs.toWrite(TeamFiles.named(TeamFile.HAND_OUT, Action.HAND_OUT, session.folder(), share.person()))
                .ifPresent(file -> {
                    overlay.close();
                    session.jobs()
                            .run(
                                    "team.job.handing-out",
                                    progress -> teams().handOut(share, withModel, file, progress),
                                    made -> session.notices()
                                            .tell(Words.get(
                                                    "team.handed-out",
                                                    made.samples(),
                                                    made.person(),
                                                    file.getFileName())));
                });
    }

    private void giveBack(HandOut handOut) {
        dialogs.toWrite(TeamFiles.named(TeamFile.RETURN, Action.RETURN_WORK, session.folder(), handOut.person()))
                .ifPresent(file -> session.editing().run(() -> teams().giveBack(file), report -> {
                    String news = Words.get(
                            "team.returned",
                            report.confirmed(),
                            handOut.samples(),
                            file.getFileName(),
                            handOut.owner());
                    session.notices()
                            .tell(
                                    report.leftOut() == 0
                                            ? news
                                            : news + "\n" + Words.get("team.left-out", report.leftOut()));
                }));
    }

    private void merge(List<Path> files) {
        MergeReportView view = new MergeReportView(this::showDisagreements, overlay::close);
        for (Path file : files) {
            session.jobs().run("team.job.merging", progress -> teams().merge(file, progress), report -> {
                view.add(file, report);
                show("team.merge", view);
            });
        }
    }

    private void showHandOuts() {
        session.browsing()
                .run(
                        () -> teams().handOuts(),
                        all -> show(
                                "team.hand-outs", new HandOutsView(all, this::askForShare, this::showDisagreements)));
    }

    private void showDisagreements() {
        Decisions decisions = new Decisions(session, commands.get(Action.UNDO)::run);
        DecisionView view = new DecisionView(decisions, disagreement -> {
            overlay.close();
            desk.annotate().accept(disagreement.sample(), disagreement.ink());
        });
        overlay.show("team.disagreements", view, () -> {
            decisions.close();
            desk.giveBackKeys().run();
        });
    }

    private void show(String titleKey, Card card) {
        overlay.show(titleKey, card, desk.giveBackKeys());
    }

    /**
     * What the cards need of the window beneath them.
     *
     * @param queue what the queue shows
     * @param annotate opens a sample at the glyph that holds some ink
     */
    public record Desk(Supplier<QueueQuery> queue, BiConsumer<Long, Region> annotate, Runnable giveBackKeys) {}
}
