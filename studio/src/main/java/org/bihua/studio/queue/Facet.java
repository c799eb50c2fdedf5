package org.bihua.studio.queue;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Words;
import org.jspecify.annotations.Nullable;

/** One filter of a query, in the present language, and the query without it. */
public record Facet(Supplier<String> text, QueueQuery without) {
    /** The filters that a query has. */
    public static List<Facet> of(QueueQuery query) {
        return Stream.of(
                        facet(
                                query.text().isEmpty() ? null : query.text(),
                                text -> Words.get("queue.facet.text", text),
                                query.withText("")),
                        facet(
                                query.state() == QueueQuery.State.ANY ? null : query.state(),
                                state -> Words.get(Words.key("state", state)),
                                query.with(QueueQuery.State.ANY)),
                        facet(
                                query.writer(),
                                name -> Words.get("queue.facet.writer", writer(name)),
                                query.byWriter(null)),
                        facet(query.source(), Facet::source, query.fromSource(null)),
                        facet(
                                query.character(),
                                label -> Words.get("queue.facet.character", Legible.of(label)),
                                query.withCharacter(null)),
                        facet(query.kind(), kind -> Words.get(Words.key("queue.kind", kind)), query.ofKind(null)),
                        facet(query.medium(), medium -> Words.get(Words.key("queue.medium", medium)), query.on(null)))
                .flatMap(Optional::stream)
                .toList();
    }

    public static String writer(String name) {
        return name.isEmpty() ? Words.get("queue.unknown") : name;
    }

    public static String source(String name) {
        return name.isEmpty() ? Words.get("pad.title") : name;
    }

    private static <T> Optional<Facet> facet(@Nullable T value, Function<T, String> words, QueueQuery without) {
        return Optional.ofNullable(value).map(present -> new Facet(() -> words.apply(present), without));
    }
}
