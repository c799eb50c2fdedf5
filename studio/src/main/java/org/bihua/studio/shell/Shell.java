package org.bihua.studio.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.bihua.projects.Project;
import org.bihua.projects.pretrained.Pretrained;
import org.bihua.projects.safety.Safety;
import org.bihua.projects.store.Backup;
import org.bihua.projects.store.ProjectException;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.actions.KeyHelp;
import org.bihua.studio.actions.Keyboard;
import org.bihua.studio.actions.Menus;
import org.bihua.studio.review.NameForm;
import org.bihua.studio.session.Failures;
import org.bihua.studio.session.Session;
import org.bihua.studio.team.Reception;
import org.bihua.studio.ui.FileDialogs;
import org.bihua.studio.ui.Notices;
import org.bihua.studio.ui.Overlay;
import org.bihua.studio.ui.Theme;
import org.bihua.studio.ui.Words;
import org.bihua.studio.ui.Worker;

/** The window: it opens and closes projects, and remembers the user's settings. */
final class Shell implements AutoCloseable {
    private final Stage stage;
    private final Home home;
    private final FileDialogs dialogs;
    private final Reception reception;
    private final ErrorLog log;
    private final Notices notices = new Notices();
    private final Overlay overlay = new Overlay();
    private final StackPane body = new StackPane();
    private final Worker worker = new Worker("shell", failure -> Failures.report(failure, notices));
    private final Safekeeping safekeeping = new Safekeeping(overlay, notices, worker, this::restore);
    private final ObjectProperty<Settings> settings = new SimpleObjectProperty<>(Settings.initial());
    private boolean started;
    private Commands commands = new Commands();
    private Consumer<List<Path>> takeDropped = paths -> {};
    private volatile Optional<Session> session = Optional.empty();

    Shell(Stage stage, Home home, FileDialogs dialogs) {
        this.stage = stage;
        this.home = home;
        this.dialogs = dialogs;
        this.reception = new Reception(overlay, dialogs, this::open);
        log = ErrorLog.install(home.log(), this::showLogged);
        try {
            settings.set(Settings.read(home.settings()));
        } catch (IOException | IllegalArgumentException e) {
            notices.problem(Words.get("problem.settings"), home.settings() + ": " + Notices.causeOf(e));
        }
        settings.subscribe(now -> {
            now.theme().apply();
            Words.locale().set(now.locale());
        });
        settings.subscribe((before, now) -> worker.run(
                () -> {
                    now.write(home.settings());
                    return now;
                },
                saved -> {}));
        Scene scene = WindowSize.fill(stage, new StackPane(body, overlay, notices));
        scene.getStylesheets().add(Theme.styleSheet());
        if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) {
            scene.getRoot().getStyleClass().add("opaque-popups");
        }
        notices.closeByEscapeIn(scene);
        Pretrained.whenUnavailable(cause -> Platform.runLater(
                () -> notices.problem(Words.get("model.no-network"), Words.get("model.no-network.advice"), cause)));
        Keyboard.install(scene, () -> commands, overlay::isVisible);
        FileDrop.install(scene, () -> session.isPresent(), this::importFiles);
        stage.getIcons().setAll(Frame.ICONS);
    }

    /** The window is drawn before the workspaces are built, which takes as long again. */
    void start(Opening first) {
        showWaitingFor(first);
        stage.show();
        Frame.afterFirstDrawing(() -> {
            enterWhenOpen(first);
            started = true;
        });
    }

    Optional<Session> session() {
        return session;
    }

    boolean busy() {
        return !started
                || worker.busy().get()
                || session.filter(open -> open.busy().get()).isPresent();
    }

    @Override
    public void close() {
        worker.close();
        session.ifPresent(Session::close);
        log.close();
    }

    private void showLogged(Throwable failure) {
        if (failure instanceof ProjectException trouble) {
            Failures.report(trouble, notices);
        } else {
            notices.problem(
                    Words.get("problem.general"),
                    Words.get("problem.general.advice", home.log()),
                    Notices.causeOf(failure));
        }
    }

    private void reopen(Path folder) {
        open(Opening.known(folder, home));
    }

    private void open(Path folder, Function<Path, Project> how) {
        open(new Opening(folder, how));
    }

    /** The project that is open stays open unless the new one can take its place. */
    private void open(Opening opening) {
        if (session.isEmpty()) {
            showWaitingFor(opening);
        }
        if (!session.map(Session::folder).equals(Optional.of(opening.folder()))) {
            enterWhenOpen(opening);
        }
    }

    private void showWaitingFor(Opening opening) {
        show(Welcome.waiting(opening.folder().equals(home.sampleProject()) ? "welcome.sample" : "welcome.opening"));
    }

    private void enterWhenOpen(Opening opening) {
        Path folder = opening.folder();
        worker.run(opening::finish, opened -> enter(folder, opened), failure -> {
            safekeeping.report(folder, failure, () -> open(opening.again()));
            if (session.isEmpty()) {
                show(Welcome.choices(this::run));
            }
        });
    }

    /** The project is closed meanwhile, and opened afterwards even if the backup was refused. */
    private void restore(Path folder, Backup backup) {
        overlay.close();
        Optional<Session> closing = session;
        session = Optional.empty();
        show(Welcome.waiting("welcome.restoring"));
        worker.run(
                () -> {
                    // The backup of a closing project could push out the one that was chosen.
                    closing.filter(open -> open.folder().equals(folder))
                            .ifPresent(open -> open.project().safety().stopAutomaticBackups());
                    closing.ifPresent(Session::close);
                    Safety.restore(folder, backup);
                    return backup.time();
                },
                time -> {
                    notices.tell(Words.get("backups.restored", Words.moment(time)));
                    reopen(folder);
                },
                failure -> {
                    notices.problem(
                            Words.get("backups.refused"),
                            Words.get("backups.refused.advice"),
                            Notices.causeOf(failure));
                    if (!(failure instanceof ProjectException)) {
                        Failures.report(failure, notices);
                    }
                    reopen(folder);
                });
    }

    private void enter(Path folder, Opening.Opened found) {
        Session opened = new Session(found.project(), found.overview(), notices);
        session.ifPresent(previous -> worker.run(
                () -> {
                    previous.close();
                    return previous;
                },
                closed -> {}));
        session = Optional.of(opened);
        overlay.close();
        commands = ownCommands();
        StringBinding name = folder.equals(home.sampleProject())
                ? Words.bind("project.sample")
                : Words.live(() -> String.valueOf(folder.getFileName()));
        Workspaces workspaces = new Workspaces(opened, commands, overlay, dialogs);
        BorderPane desk = new BorderPane(workspaces);
        if (folder.equals(home.sampleProject())) {
            desk.setTop(FirstSteps.bar(commands));
        }
        body.getChildren().setAll(Frame.around(desk, menuBar(), commands, new StatusLine(opened, commands, name)));
        workspaces.giveBackKeys();
        safekeeping.watch(opened, commands, workspaces::giveBackKeys);
        takeDropped = workspaces::take;
        stage.titleProperty().bind(name.concat(" – ").concat(Words.bind("title")));
        settings.set(settings.get().withLast(folder));
        commands.on(Action.CHANGE_NAME, () -> askForName(opened, workspaces));
        if (!settings.get().name().isEmpty()) {
            opened.person().set(settings.get().name());
        } else if (!folder.equals(home.sampleProject())) {
            askForName(opened, workspaces);
        }
    }

    /** Closing the form keeps the name that it offered, so that nobody is asked twice. */
    private void askForName(Session open, Workspaces workspaces) {
        NameForm form = new NameForm(open.person().get(), name -> {
            open.person().set(name);
            overlay.close();
        });
        overlay.show("review.name.title", form, () -> {
            settings.set(settings.get().withName(open.person().get()));
            workspaces.giveBackKeys();
        });
    }

    private void show(Node welcome) {
        commands = ownCommands();
        body.getChildren().setAll(Frame.around(welcome, menuBar()));
        stage.titleProperty().bind(Words.bind("title"));
    }

    private void run(Action action) {
        commands.get(action).run();
    }

    private void importFiles(List<Path> paths) {
        overlay.close();
        if (!reception.take(paths)) {
            takeDropped.accept(paths);
        }
    }

    private Commands ownCommands() {
        Commands own = new Commands();
        own.on(
                Action.NEW_PROJECT,
                () -> overlay.show(
                        "new.title", new NewProjectForm(dialogs, folder -> open(folder, Project::openOrCreate))));
        own.on(Action.OPEN_PROJECT, () -> dialogs.folder(Words.get("action.open-project"))
                .ifPresent(folder -> open(folder, Project::open)));
        own.on(Action.OPEN_SAMPLE_PROJECT, () -> reopen(home.sampleProject()));
        own.on(Action.OPEN_HAND_OUT, reception::choose);
        own.on(Action.QUIT, stage::close);
        own.on(Action.KEYS, () -> overlay.show("action.keys", new KeyHelp(own)));
        own.on(
                        Action.DARK_THEME,
                        () -> settings.set(
                                settings.get().with(settings.get().theme() == Theme.DARK ? Theme.LIGHT : Theme.DARK)))
                .checkedIf(Theme.current().isEqualTo(Theme.DARK));
        Map.of(Action.ENGLISH, Locale.ENGLISH, Action.CHINESE, Locale.SIMPLIFIED_CHINESE)
                .forEach((action, locale) -> own.on(
                                action, () -> settings.set(settings.get().with(locale)))
                        .checkedIf(Words.locale().isEqualTo(locale)));
        return own;
    }

    private MenuBar menuBar() {
        Menu recent = new Menu();
        recent.setId("menu-recent");
        recent.textProperty().bind(Words.bind("menu.recent"));
        Optional<Path> current = session.map(Session::folder);
        for (Path folder : settings.get().recent()) {
            if (!current.equals(Optional.of(folder))) {
                MenuItem item = new MenuItem(folder.toString());
                item.setMnemonicParsing(false);
                item.setOnAction(event -> reopen(folder));
                recent.getItems().add(item);
            }
        }
        recent.setDisable(recent.getItems().isEmpty());
        return Menus.bar(commands, recent);
    }
}
