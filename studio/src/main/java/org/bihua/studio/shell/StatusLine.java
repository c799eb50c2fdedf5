package org.bihua.studio.shell;

import java.util.Optional;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.bihua.projects.store.Status;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Overview;
import org.bihua.studio.session.Session;
import org.bihua.studio.training.JobView;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** The foot of the window: how much is confirmed, which model reads, the running job, and who is working. */
final class StatusLine extends StatusBar {
    StatusLine(Session session, Commands commands, StringBinding projectName) {
        ObjectProperty<Overview> overview = session.overview();
        Label counts = Widgets.label(Words.live(() -> countsOf(overview.get()), overview), "muted");
        counts.setId("status");
        setText("");
        getLeftItems().addAll(Widgets.label(projectName, "project"), counts);
        getRightItems()
                .add(Widgets.shownIf(
                        session.jobs().progress().map(Optional::isPresent), new JobView(session.jobs(), commands)));
        Button person =
                Widgets.styled(Buttons.icon(commands, Action.CHANGE_NAME, MaterialDesignA.ACCOUNT_OUTLINE), "person");
        person.setMinWidth(USE_COMPUTED_SIZE);
        person.setMnemonicParsing(false);
        person.getStyleClass().remove("button-icon");
        person.textProperty().bind(session.person());
        getRightItems().add(person);
    }

    private static String countsOf(Overview overview) {
        Status status = overview.status();
        return Words.get(
                "status",
                status.confirmedSamples(),
                status.samples(),
                status.confirmed(),
                status.glyphs(),
                Overview.modelName(overview.modelVersion()));
    }
}
