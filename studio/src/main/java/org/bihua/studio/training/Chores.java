package org.bihua.studio.training;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.stage.FileChooser;
import org.bihua.engine.language.Language;
import org.bihua.projects.Project;
import org.bihua.projects.datasets.LanguageText;
import org.bihua.projects.datasets.Version;
import org.bihua.projects.reports.RoundReport;
import org.bihua.projects.reports.Wording;
import org.bihua.projects.rounds.Round;
import org.bihua.projects.rounds.RoundDetails;
import org.bihua.projects.rounds.RoundSettings;
import org.bihua.studio.session.Overview;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Words;

/** What the workspace asks the project to do. All of it runs as a job, with progress and Cancel. */
final class Chores {
    private static final String MODEL_SUFFIX = ".model";

    private final Desk desk;
    private final Session session;

    Chores(Desk desk) {
        this.desk = desk;
        this.session = desk.session();
    }

    BooleanBinding busy() {
        return session.jobs().busy();
    }

    void askForRound() {
        askForRound(Optional.empty());
    }

    void askForRound(Optional<Version> version) {
        desk.fetch(
                project -> project.datasets().allVersions(),
                versions -> showRoundForm(new RoundForm(versions, version, this::train)));
    }

    /** Offers the version, the seed and the media of an earlier round. */
    void askToRepeat(int round) {
        desk.fetch(
                project -> Map.entry(
                        project.datasets().allVersions(), project.shelf().detailsOf(round)),
                found -> {
                    RoundForm form =
                            new RoundForm(found.getKey(), found.getValue().map(RoundDetails::version), this::train);
                    found.getValue().ifPresent(form::repeat);
                    showRoundForm(form);
                });
    }

    void use(int number) {
        activate((project, progress) -> {
            project.shelf().use(number, progress);
            return number;
        });
    }

    void rollBack() {
        activate((project, progress) -> project.shelf().rollBack(progress));
    }

    void importModel() {
        desk.dialogs()
                .toRead(chooser("training.import", "training.model-files", MODEL_SUFFIX))
                .ifPresent(
                        file -> activate((project, progress) -> project.shelf().importFile(file, progress)));
    }

    void exportModel(int number) {
        FileChooser chooser = chooser("training.export", "training.model-files", MODEL_SUFFIX);
        chooser.setInitialFileName(session.folder().getFileName() + "-" + number + MODEL_SUFFIX);
        save(chooser, (project, file) -> project.shelf().export(number, file));
    }

    void saveReport(Round round) {
        Wording words = new Wording(Words.locale().get());
        FileChooser chooser = chooser("training.report", "training.report-files", ".html");
        chooser.setInitialFileName(session.folder().getFileName() + "-round-" + round.number() + ".html");
        save(chooser, (project, file) -> RoundReport.of(project, round).write(file, words));
    }

    void askToDrop(int number) {
        String name = Overview.modelName(number);
        confirm(
                "training.drop.title",
                Words.get("training.drop.question", name),
                "training.drop.go",
                () -> change(project -> project.shelf().drop(number), Words.get("training.drop.done", name)));
    }

    void askToFreeze() {
        desk.overlay().show("training.freeze.title", new FreezeForm(name -> {
            desk.overlay().close();
            run(
                    "training.job.freezing",
                    (project, progress) -> project.datasets().freeze(name, progress),
                    version -> Words.get("training.freeze.done", version.name(), version.shortHash()));
        }));
    }

    void addText(Language language) {
        desk.dialogs()
                .toRead(chooser(Words.key("training.add", language), "training.text-files", ".txt"))
                .ifPresent(file -> run(
                        "training.job.working",
                        (project, progress) -> project.datasets().texts().add(file, language),
                        text -> Words.get("training.add.done", text.name(), text.lines())));
    }

    void askToRemove(LanguageText text) {
        confirm(
                "training.remove.title",
                Words.get("training.remove.question", text.name()),
                "training.remove.go",
                () -> change(
                        project -> project.datasets().texts().remove(text.name()),
                        Words.get("training.remove.done", text.name())));
    }

    private void showRoundForm(RoundForm form) {
        desk.overlay().show("training.settings.title", form);
    }

    private void train(RoundSettings settings) {
        desk.overlay().close();
        session.jobs().train(settings);
    }

    private void confirm(String titleKey, String question, String buttonKey, Runnable action) {
        desk.overlay().show(titleKey, new Question(question, buttonKey, () -> {
            desk.overlay().close();
            action.run();
        }));
    }

    private void activate(BiFunction<Project, DoubleConsumer, Integer> job) {
        run("training.job.activating", job, number -> Words.get("training.use.done", Overview.modelName(number)));
    }

    private void save(FileChooser chooser, BiConsumer<Project, Path> writer) {
        desk.dialogs()
                .toWrite(chooser)
                .ifPresent(file -> change(
                        project -> writer.accept(project, file), Words.get("training.saved", file.getFileName())));
    }

    private void change(Consumer<Project> job, String news) {
        run(
                "training.job.working",
                (project, progress) -> {
                    job.accept(project);
                    return news;
                },
                Function.identity());
    }

    private <T> void run(String key, BiFunction<Project, DoubleConsumer, T> job, Function<T, String> news) {
        session.jobs().run(key, progress -> job.apply(session.project(), progress), result -> session.notices()
                .tell(news.apply(result)));
    }

    private static FileChooser chooser(String titleKey, String kindKey, String suffix) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(Words.get(titleKey).replaceFirst("(…|\\.{3})$", ""));
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(Words.get(kindKey), "*" + suffix),
                        new FileChooser.ExtensionFilter(Words.get("tables.all-files"), "*"));
        return chooser;
    }
}
