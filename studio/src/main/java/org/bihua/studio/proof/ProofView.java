package org.bihua.studio.proof;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.editor.Inquiry;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Overlay;
import org.bihua.studio.ui.Theme;
import org.bihua.studio.ui.Widgets;

/** The Proof workspace. It reads the project only while it is shown. */
public final class ProofView extends HBox {
    private final Desk desk;
    private final Grid grid;
    private final ObservableValue<Boolean> shown;

    /** {@code annotate} opens a sample in the Annotate workspace, at the glyph that holds some ink. */
    public ProofView(
            Session session,
            Commands commands,
            Overlay overlay,
            ObservableValue<Boolean> shown,
            BiConsumer<Long, Region> annotate) {
        this.shown = shown;
        getStyleClass().add("proof");
        getStylesheets().add(Theme.styleSheet(ProofView.class, "proof.css"));
        desk = Desk.of(session, commands);
        Tray tray = desk.tray();
        grid = new Grid(session, desk.shelf(), tray, commands);
        Inquiry<GlyphRef, Optional<Sighting>> inquiry = new Inquiry<>(
                session.browsing(),
                tray.selection.map(now -> now.current().map(Tile::ref)),
                ref -> Sighting.of(session.project(), ref));
        tray.readings.subscribe((before, after) -> inquiry.ask());
        ObservableValue<Optional<Sighting>> sighting =
                inquiry.answer().map(found -> found.flatMap(Function.identity()));

        ShelfView shelf = new ShelfView(desk.shelf(), commands, this::giveBackKeys);
        VerdictPanel panel = new VerdictPanel(desk, sighting, this::giveBackKeys);
        ObservableValue<Boolean> empty = tray.selection.map(now -> now.tiles().isEmpty());
        ObservableValue<Boolean> chosen = desk.shelf().subject.map(Optional::isPresent);
        BooleanBinding unsearched = desk.shelf()
                .page
                .isEqualTo(Page.SUSPECTS)
                .and(desk.shelf().subject.isEqualTo(Optional.empty()));
        StackPane place = Widgets.styled(new StackPane(grid, Widgets.shownIf(empty, new Vacancy(desk))), "tray");
        VBox middle = new VBox(
                Widgets.shownIf(unsearched.not(), new TrayBar(desk)),
                Widgets.growing(place),
                Widgets.shownIf(chosen, new LineStrip(sighting, tray, commands)));
        middle.setMinWidth(0);
        middle.setPrefWidth(0);
        getChildren().addAll(shelf, Widgets.growing(middle), Widgets.shownIf(chosen, panel));

        ProofCommands claims = new ProofCommands(desk, shown, this::giveBackKeys);
        claims.claimPages(shelf.search);
        claims.claimSelection(annotate);
        claims.claimVerdicts(panel.label, panel.remark);
        claims.claimFinder(overlay, grid.pictures);
        claims.claimSuspects();
        grid.addEventFilter(KeyEvent.KEY_PRESSED, event -> digitOf(event).ifPresent(panel.offers::take));
        // The toolkit's panes take the focus when they are clicked, and the arrows must stay with the grid.
        setOnMouseClicked(event -> {
            if (!(getScene().getFocusOwner() instanceof TextInputControl) && shown.getValue()) {
                giveBackKeys();
            }
        });
        follow(session);
    }

    /** Puts the focus where the keys work. */
    public void giveBackKeys() {
        grid.requestFocus();
    }

    /** Shows a step that was undone or redone in one sample, if it can be seen here, and says whether it can. */
    public boolean showChangeIn(long sample) {
        boolean inSight = shown.getValue() && desk.tray().hasShown(sample);
        if (inSight) {
            reload();
        }
        return inSight;
    }

    private void follow(Session session) {
        session.onChangeThroughout(this::reload);
        session.overview().subscribe((before, after) -> {
            if (before.status().samples() != after.status().samples()) {
                // An import that is undone frees its numbers.
                grid.pictures.forget();
                desk.shelf().loosen();
            }
            if (after.redo().isPresent()) {
                desk.verdicts().forgetNews();
            }
        });
        desk.shelf().subject.subscribe((before, after) -> desk.verdicts().forgetNews());
        desk.tray().readings.subscribe((before, after) -> grid.redraw());
        shown.subscribe((before, after) -> {
            // Parts may have been named in the editor, or the tables changed.
            if (desk.shelf().page.get() == Page.PARTS) {
                grid.pictures.forget();
            }
            reload();
        });
    }

    private void reload() {
        if (shown.getValue()) {
            desk.tray().reload();
            desk.shelf().reload();
        }
    }

    private static Optional<Integer> digitOf(KeyEvent event) {
        String name = event.getCode().getName();
        return event.getCode().isDigitKey() && !event.isShortcutDown() && !event.isAltDown()
                ? Optional.of(Integer.valueOf(name.substring(name.length() - 1)))
                : Optional.empty();
    }
}
