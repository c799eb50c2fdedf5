package org.bihua.studio.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportPreview;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Imported;
import org.bihua.studio.session.Jobs;
import org.bihua.studio.session.Overview;
import org.bihua.studio.session.Session;
import org.bihua.studio.session.Survey;
import org.bihua.studio.ui.FileDialogs;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** Looks into files, shows what importing them would do, and then does it. */
final class ImportPage extends VBox {
    private static final List<SampleKind> KINDS =
            List.of(SampleKind.AUTO, SampleKind.CHAR, SampleKind.LINE, SampleKind.OVERLAID, SampleKind.PAGE);

    private final Session session;
    private final Jobs jobs;
    private final Survey<ImportPreview> survey;
    private final ObjectProperty<List<Path>> chosen = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty begun = new SimpleBooleanProperty();
    private final StackPane outcome = new StackPane();
    private final HBox buttons = Widgets.row("buttons");
    private final Commands commands;
    private final Node form;

    ImportPage(Session session, Commands commands, FileDialogs dialogs) {
        this.session = session;
        this.commands = commands;
        jobs = session.jobs();
        survey = session.newSurvey();
        form = choices(dialogs);
        getChildren().addAll(Widgets.growing(outcome), Parts.footer(jobs, commands, buttons));

        Stream.of(chosen, jobs.importOptions()).forEach(choice -> choice.subscribe((before, after) -> look()));
        jobs.imported().subscribe((before, after) -> chosen.set(List.of()));
        jobs.busy().subscribe(busy -> begun.set(begun.get() && busy));
        // What is new and what is known changes with the samples, as when an import is undone.
        session.overview().map(now -> now.status().samples()).subscribe((before, after) -> look());
        Stream.<ObservableValue<?>>of(survey.answer(), survey.running(), jobs.imported(), chosen, begun)
                .forEach(source -> source.subscribe((before, after) -> show()));
        show();
    }

    Node form() {
        return form;
    }

    void preview(List<Path> paths) {
        if (!paths.isEmpty()) {
            // Files that are chosen again may have been mended meanwhile.
            chosen.set(List.of());
            chosen.set(paths);
        }
    }

    private VBox choices(FileDialogs dialogs) {
        ImportOptions options = jobs.importOptions().get();
        ComboBox<SampleKind> kind = Widgets.dropDown("data-kind", KINDS, each -> Words.get(Words.key("kind", each)));
        kind.setValue(options.kind());
        ComboBox<Language> language = Widgets.dropDown(
                "data-language", List.of(Language.values()), each -> Words.get(Words.key("language", each)));
        language.setValue(options.language());
        CheckBox proposals = Parts.checkBox("data.import.proposals");
        proposals.setSelected(options.proposals());
        Stream.<ObservableValue<?>>of(kind.valueProperty(), language.valueProperty(), proposals.selectedProperty())
                .forEach(choice -> choice.subscribe((before, after) -> jobs.importOptions()
                        .set(new ImportOptions(kind.getValue(), language.getValue(), proposals.isSelected()))));
        return Widgets.column(
                "fields",
                Widgets.label("data.import.files", "caption"),
                Widgets.row(
                        "buttons",
                        Widgets.button("data.import.choose-files", () -> preview(dialogs.toReadMany(chooser()))),
                        Widgets.button(
                                "data.import.choose-folder",
                                () -> preview(dialogs.folder(Words.get("data.page.import")).stream()
                                        .toList()))),
                Widgets.label("group.kind", "caption"),
                kind,
                Parts.hint("data.import.kind.hint"),
                Widgets.label("group.language", "caption"),
                language,
                Widgets.label("data.import.labels", "caption"),
                proposals,
                Parts.hint("data.import.proposals.hint"));
    }

    private void look() {
        List<Path> paths = chosen.get();
        ImportOptions options = jobs.importOptions().get();
        if (paths.isEmpty()) {
            survey.clear();
        } else {
            survey.start(
                    progress -> session.project().previewImport(paths, options, (file, done) -> progress.accept(done)));
        }
    }

    private void show() {
        Optional<ImportPreview> preview = survey.answer().get();
        Optional<Imported> imported = jobs.imported().get();
        if (preview.isPresent()) {
            long gain = preview.get().added() + preview.get().labelled();
            Button go = importButton(Words.bind("data.import.go", gain));
            go.setDisable(gain == 0);
            show(ImportFindings.of(chosen.get(), preview.get(), begun.get()), Widgets.spacer(), cancelButton(), go);
        } else if (survey.running().get()) {
            show(
                    Parts.progress("data.import.looking", survey),
                    Widgets.spacer(),
                    cancelButton(),
                    importButton(Words.bind("data.import.unseen")));
        } else if (begun.get()) {
            show(Widgets.label("data.import.running", "title"));
        } else if (imported.isPresent()) {
            showEnd(imported.get());
        } else {
            show(Widgets.styled(
                    Widgets.emptyState(MaterialDesignI.INBOX_ARROW_DOWN_OUTLINE, "data.import.empty"), "drop-zone"));
        }
    }

    private void showEnd(Imported imported) {
        ObjectProperty<Overview> overview = session.overview();
        ObservableValue<Boolean> undone = overview.map(now -> imported.made(now.redo()));
        show(
                ImportFindings.of(imported.report(), undone),
                Widgets.shownIf(
                        overview.map(now -> imported.made(now.undo())),
                        Widgets.button("data.import.undo", commands.get(Action.UNDO)::run)),
                Widgets.shownIf(undone, Widgets.button("data.import.redo", commands.get(Action.REDO)::run)),
                Widgets.spacer(),
                Widgets.styled(Widgets.button("data.import.annotate", commands.get(Action.ANNOTATE)::run), "accent"));
    }

    private void show(Node content, Node... footer) {
        outcome.getChildren().setAll(content);
        buttons.getChildren().setAll(footer);
    }

    private Button importButton(ObservableValue<String> text) {
        Button go = Widgets.styled(Widgets.whole(new Button()), "accent");
        go.setId("data-import-go");
        go.textProperty().bind(text);
        go.setOnAction(event -> {
            List<Path> paths = chosen.get();
            if (survey.running().get()) {
                chosen.set(List.of());
            }
            jobs.importFiles(paths);
            begun.set(true);
        });
        return go;
    }

    private Button cancelButton() {
        return Widgets.button("data.cancel", () -> chosen.set(List.of()));
    }

    private static FileChooser chooser() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(Words.get("data.page.import"));
        return chooser;
    }
}
