package org.bihua.studio.data;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bihua.projects.datasets.Version;
import org.bihua.projects.exports.ExportException;
import org.bihua.projects.exports.ExportOptions;
import org.bihua.projects.exports.ExportReport;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Failures;
import org.bihua.studio.session.Session;
import org.bihua.studio.session.Survey;
import org.bihua.studio.ui.FileDialogs;
import org.bihua.studio.ui.FolderField;
import org.bihua.studio.ui.Notices;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Shows the data card of an export as its options are chosen, and writes it. */
final class ExportPage extends VBox {
    private final Session session;
    private final ExportForm form;
    private final Survey<ExportReport> survey;
    private final ObservableValue<Boolean> shown;
    private final FolderField target;
    private final StackPane outcome = new StackPane();
    private String suggestedName;

    ExportPage(
            Session session,
            Commands commands,
            FileDialogs dialogs,
            ObservableValue<Boolean> shown,
            ObservableValue<QueueQuery> filter) {
        this.session = session;
        this.shown = shown;
        form = new ExportForm(commands, filter);
        survey = session.newSurvey();
        suggestedName = nameFor(form.options().get());
        target =
                new FolderField("data-export-folder", Path.of(System.getProperty("user.home"), suggestedName), dialogs);
        Button go = Widgets.styled(
                Widgets.button(
                        "data.export.go", () -> target.folder().getValue().ifPresent(this::export)),
                "accent");
        go.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> target.folder().getValue().isEmpty()
                                || survey.answer()
                                        .get()
                                        .filter(ExportReport::empty)
                                        .isPresent(),
                        target.folder(),
                        survey.answer()));
        target.onEnter(go::fire);
        HBox buttons = Widgets.row(
                "buttons", Widgets.whole(Widgets.label("data.export.into", "muted")), Widgets.growing(target), go);
        getChildren().addAll(Widgets.growing(outcome), Parts.footer(session.jobs(), commands, buttons));

        form.options().subscribe((before, now) -> suggest(nameFor(now)));
        Stream.<ObservableValue<?>>of(form.options(), shown, session.overview())
                .forEach(source -> source.subscribe((before, after) -> look()));
        shown.subscribe(now -> {
            if (now) {
                session.browsing().run(() -> session.project().datasets().allVersions(), form::offer);
            }
        });
        survey.answer().subscribe((before, now) -> now.ifPresent(report -> show(CardView.planned(report))));
        survey.running().subscribe((before, now) -> {
            if (now) {
                show(Parts.progress("data.export.counting", survey));
            }
        });
        look();
    }

    Node form() {
        return form;
    }

    private void look() {
        ExportOptions options = form.options().get();
        if (shown.getValue()) {
            survey.start(progress -> session.project().previewExport(options, progress));
        } else {
            survey.clear();
        }
    }

    private void export(Path folder) {
        ExportOptions options = form.options().get();
        if (survey.running().get()) {
            survey.clear();
            outcome.getChildren().clear();
        }
        session.jobs()
                .run(
                        "job.exporting",
                        progress -> session.project().export(options, folder, progress),
                        report -> written(report, folder),
                        this::failed);
    }

    private void written(ExportReport report, Path folder) {
        if (shown.getValue()) {
            survey.clear();
            show(CardView.written(report, folder));
        } else {
            session.notices().tell(Words.get("data.export.news", report.samples(), folder));
        }
    }

    private void failed(Throwable failure) {
        Notices notices = session.notices();
        if (failure instanceof ExportException refusal) {
            notices.refusal(Words.get(Words.key("data.export.refused", refusal.reason())), Notices.causeOf(refusal));
        } else if (failure instanceof ProjectException trouble
                && trouble.reason() == ProjectException.Reason.CANNOT_WRITE) {
            notices.problem(
                    Words.get("data.export.failed"), Words.get("data.export.failed.advice"), Notices.causeOf(trouble));
        } else {
            Failures.report(failure, notices);
        }
    }

    private void show(Node content) {
        outcome.getChildren().setAll(content);
    }

    /** The folder's name follows the options, unless the user has given it another. */
    private void suggest(String name) {
        target.folder()
                .getValue()
                .filter(folder -> folder.endsWith(suggestedName))
                .ifPresent(folder -> target.show(folder.resolveSibling(name)));
        suggestedName = name;
    }

    private String nameFor(ExportOptions options) {
        Version version = options.version();
        return session.folder().getFileName() + (version == null ? "" : "-" + version.label()) + "-"
                + options.format().name().toLowerCase(Locale.ROOT);
    }
}
