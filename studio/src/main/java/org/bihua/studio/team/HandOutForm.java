package org.bihua.studio.team;

import java.util.List;
import java.util.function.BiConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.HBox;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.teams.Share;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Asks who gets how many of the samples that the queue shows. */
final class HandOutForm extends Card {
    private static final int SMALLEST_PART = 4;
    private static final int UNCOUNTED = -1;

    private final Session session;
    private final QueueQuery query;
    private final TextField person = new TextField();
    private final TextField size = new TextField();
    private final ObjectProperty<Share.Pick> pick = new SimpleObjectProperty<>(Share.Pick.NEW);
    private final IntegerProperty available = new SimpleIntegerProperty(UNCOUNTED);

    /** Whether the number follows what is available, because nobody has set it. */
    private boolean takesAll = true;

    HandOutForm(Session session, QueueQuery query, BiConsumer<Share, Boolean> handOut) {
        super("form");
        this.session = session;
        this.query = query;
        person.setId("team-person");
        size.setId("team-size");
        size.setTextFormatter(
                new TextFormatter<>(change -> change.getControlNewText().matches("\\d{0,9}") ? change : null));
        size.textProperty().subscribe((before, after) -> takesAll = limit() == available.get());
        CheckBox model = new CheckBox(Words.get("team.with-model"));
        model.setSelected(true);
        Widgets.shownIf(session.overview().map(now -> !now.rounds().isEmpty()), model);

        Button go = Widgets.styled(
                Widgets.button("team.hand-out.go", () -> handOut.accept(share(limit()), model.isSelected())), "accent");
        go.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> person.getText().isBlank() || Math.min(limit(), available.get()) <= 0,
                        person.textProperty(),
                        size.textProperty(),
                        available));
        person.setOnAction(event -> go.fire());
        size.setOnAction(event -> go.fire());
        pick.subscribe(now -> count());
        person.textProperty().subscribe((before, after) -> {
            if (pick.get() == Share.Pick.OVERLAP) {
                count();
            }
        });

        getChildren()
                .addAll(
                        Widgets.wrapping(Widgets.label("team.hand-out.hint", "muted")),
                        Widgets.label("team.person", "caption"),
                        person,
                        Widgets.label("team.which", "caption"),
                        Widgets.choice("team.pick", List.of(Share.Pick.values()), pick),
                        Widgets.label(
                                pick.map(now -> Words.get(Words.key("team.pick", now) + ".hint")), "muted", "small"),
                        Widgets.label("team.how-many", "caption"),
                        sizeRow(),
                        model,
                        Widgets.row("buttons", Widgets.spacer(), go));
    }

    @Override
    public void requestFocus() {
        person.requestFocus();
    }

    private Node sizeRow() {
        HBox row = Widgets.row(
                "size",
                size,
                Widgets.label(available.map(
                        all -> Words.get(all.intValue() == UNCOUNTED ? "team.counting" : "team.of", all))),
                Widgets.spacer());
        row.disableProperty().bind(available.isEqualTo(UNCOUNTED));
        for (int parts = SMALLEST_PART; parts >= 1; parts--) {
            double divisor = parts;
            Button button = Widgets.styled(new Button(parts == 1 ? Words.get("team.all") : "1/" + parts), "flat");
            button.setOnAction(event -> size.setText(String.valueOf((int) Math.ceil(available.get() / divisor))));
            row.getChildren().add(button);
        }
        return row;
    }

    private void count() {
        Share all = share(Integer.MAX_VALUE);
        session.browsing().run(() -> session.project().teams().count(all), count -> {
            available.set(count);
            if (takesAll || limit() > count) {
                size.setText(count.toString());
            }
        });
    }

    private int limit() {
        return size.getText().isEmpty() ? 0 : Integer.parseInt(size.getText());
    }

    private Share share(int limit) {
        return new Share(person.getText(), query, pick.get(), limit);
    }
}
