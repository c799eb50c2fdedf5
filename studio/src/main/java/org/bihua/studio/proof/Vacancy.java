package org.bihua.studio.proof;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.actions.Action;
import org.bihua.studio.session.Jobs;
import org.bihua.studio.training.JobView;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** What stands in the grid's place when it has no glyphs: why not, and what to do next. */
final class Vacancy extends StackPane {
    private final Desk desk;
    private final Node progress;

    Vacancy(Desk desk) {
        this.desk = desk;
        Jobs jobs = desk.session().jobs();
        progress = Widgets.shownIf(jobs.busy(), new JobView(jobs, desk.commands()));
        setId("proof-vacancy");
        Shelf shelf = desk.shelf();
        Bindings.createObjectBinding(
                        this::reason, shelf.page, shelf.state, shelf.subject, shelf.loading, desk.tray().loading)
                .when(visibleProperty())
                .subscribe(this::show);
    }

    /** The key of the words, or none while the glyphs are on their way. */
    private Optional<String> reason() {
        Shelf shelf = desk.shelf();
        if (desk.tray().loading.get()) {
            return Optional.empty();
        }
        if (shelf.loading.get()) {
            return Optional.of("proof.empty.reading");
        }
        Optional<Subject> subject = shelf.subject.get();
        if (subject.orElse(null) instanceof Subject.OfSuspects suspects) {
            return Optional.of(suspects.dismissed() ? "proof.empty.dismissed" : "proof.empty.cleared");
        }
        if (shelf.page.get() != Page.SUSPECTS && shelf.state.get() != QueueQuery.State.ANY) {
            return Optional.of("proof.empty.filtered");
        }
        return Optional.of(subject.isPresent() ? "proof.empty.gone" : Words.key("proof.empty", shelf.page.get()));
    }

    private void show(Optional<String> reason) {
        getChildren().setAll(reason.map(this::explained).stream().toList());
    }

    private Node explained(String key) {
        Shelf shelf = desk.shelf();
        if (!key.equals(Words.key("proof.empty", Page.SUSPECTS))) {
            return Widgets.emptyState(shelf.page.get().icon(), key);
        }
        Button find =
                Widgets.styled(Widgets.button("proof.find", desk.commands().get(Action.FIND_SUSPECTS)::run), "accent");
        find.setFocusTraversable(false);
        VBox invitation = Widgets.emptyState(
                Page.SUSPECTS.icon(),
                key,
                Widgets.shownIf(desk.session().jobs().busy().not(), find));
        invitation.getChildren().add(progress);
        return invitation;
    }
}
