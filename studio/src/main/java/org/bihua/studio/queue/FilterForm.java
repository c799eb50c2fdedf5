package org.bihua.studio.queue;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Prompt;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** All the filters of the queue, which follows them at once. */
final class FilterForm extends Prompt {
    private static final List<SampleKind> KINDS =
            List.of(SampleKind.AUTO, SampleKind.CHAR, SampleKind.LINE, SampleKind.OVERLAID, SampleKind.PAGE);

    private final SampleQueue queue;
    private final NameList writers;
    private final NameList sources;
    private final TextField character = new TextField();

    FilterForm(SampleQueue queue, Runnable close) {
        super("filter-form");
        this.queue = queue;
        ObservableValue<QueueQuery> query = queue.query();
        writers = new NameList(
                "queue.writer",
                Facet::writer,
                query.map(now -> Optional.ofNullable(now.writer())),
                name -> queue.refine(now -> now.byWriter(name.orElse(null))));
        sources = new NameList(
                "queue.source",
                Facet::source,
                query.map(now -> Optional.ofNullable(now.source())),
                name -> queue.refine(now -> now.fromSource(name.orElse(null))));
        character.setId("filter-character");
        character.promptTextProperty().bind(Words.bind("queue.any"));
        character
                .textProperty()
                .subscribe(
                        (before, text) -> queue.refine(now -> now.withCharacter(text.isBlank() ? null : text.strip())));
        query.map(QueueQuery::character).subscribe(label -> {
            if (label == null
                    ? !character.getText().isBlank()
                    : !label.equals(character.getText().strip())) {
                character.setText(Objects.requireNonNullElse(label, ""));
            }
        });
        Node states = choice("state", List.of(QueueQuery.State.values()), QueueQuery::state, QueueQuery::with);
        Node kinds = choice(
                "queue.kind",
                KINDS,
                now -> Objects.requireNonNullElse(now.kind(), SampleKind.AUTO),
                QueueQuery::ofKind);
        Node media = choice("queue.medium", List.of(Media.values()), Media::of, (now, one) -> now.on(one.medium));
        getChildren()
                .addAll(
                        captioned("queue.state", states),
                        Widgets.row("pair", captioned("group.kind", kinds), captioned("queue.medium", media)),
                        captioned("queue.character", character),
                        Widgets.row("pair", Widgets.growing(writers), Widgets.growing(sources)));
        end(
                character,
                "queue.done",
                close,
                Widgets.button("queue.clear", () -> queue.refine(now -> QueueQuery.ALL.in(now.order()))),
                QueueView.count(queue));
    }

    /** Reads the writers and the sources anew. */
    void refresh(Session session) {
        session.browsing().run(() -> session.project().browse().writers(), writers::show);
        session.browsing().run(() -> session.project().browse().sources(), sources::show);
    }

    private <E extends Enum<E>> Node choice(
            String prefix, List<E> options, Function<QueueQuery, E> read, BiFunction<QueueQuery, E, QueueQuery> write) {
        SegmentedButton row = Widgets.choice(
                prefix, options, queue.query().map(read), option -> queue.refine(now -> write.apply(now, option)));
        row.getButtons().forEach(button -> button.setFocusTraversable(true));
        return row;
    }

    private static Node captioned(String key, Node control) {
        return Widgets.column("captioned", Widgets.label(key, "caption"), control);
    }

    private enum Media {
        ANY(null),
        INK(Medium.INK),
        IMAGE(Medium.IMAGE);

        private final @Nullable Medium medium;

        Media(@Nullable Medium medium) {
            this.medium = medium;
        }

        static Media of(QueueQuery query) {
            Medium medium = query.medium();
            return medium == null ? ANY : valueOf(medium.name());
        }
    }
}
