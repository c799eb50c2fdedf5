package org.bihua.studio.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.studio.session.Jobs;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** Chooses files, and how they are taken. The choices also hold for files that are dropped later. */
final class ImportForm extends VBox {
    ImportForm(Jobs jobs, Runnable close) {
        getStyleClass().add("form");
        ImportOptions options = jobs.importOptions().get();
        ObjectProperty<SampleKind> kind = new SimpleObjectProperty<>(options.kind());
        ObjectProperty<Language> language = new SimpleObjectProperty<>(options.language());
        CheckBox proposals = new CheckBox(Words.get("import.proposals"));
        proposals.setId("import-proposals");
        proposals.setSelected(options.proposals());
        Stream.<ObservableValue<?>>of(kind, language, proposals.selectedProperty())
                .forEach(choice -> choice.subscribe((before, after) -> jobs.importOptions()
                        .set(new ImportOptions(kind.get(), language.get(), proposals.isSelected()))));
        Consumer<List<Path>> start = paths -> {
            if (!paths.isEmpty()) {
                close.run();
                jobs.importFiles(paths);
            }
        };
        List<SampleKind> kinds =
                List.of(SampleKind.AUTO, SampleKind.CHAR, SampleKind.LINE, SampleKind.OVERLAID, SampleKind.PAGE);
        getChildren()
                .addAll(
                        Widgets.styled(
                                Widgets.emptyState(
                                        MaterialDesignI.INBOX_ARROW_DOWN_OUTLINE,
                                        "import.drop",
                                        Widgets.styled(
                                                Widgets.button(
                                                        "import.files",
                                                        () -> start.accept(
                                                                Choosers.files(
                                                                        getScene()
                                                                                .getWindow(),
                                                                        "import.title"))),
                                                "accent"),
                                        Widgets.button(
                                                "import.folder",
                                                () -> start.accept(
                                                        Choosers.folder(
                                                                        getScene()
                                                                                .getWindow(),
                                                                        "import.title")
                                                                .stream()
                                                                .toList()))),
                                "drop-zone"),
                        Widgets.label("group.kind", "caption"),
                        Widgets.choice("kind", kinds, kind),
                        Widgets.label("group.language", "caption"),
                        Widgets.choice("language", List.of(Language.values()), language),
                        proposals);
    }
}
