package org.bihua.studio.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.bihua.studio.session.Session;

/** The rows of one page that match its search, and which of them is selected. */
final class Rows<R> {
    final StringProperty query = new SimpleStringProperty("");
    final ObservableList<R> matching = FXCollections.observableArrayList();
    final ObjectProperty<Optional<R>> selected = new SimpleObjectProperty<>(Optional.empty());

    /** How many rows there are in all; nothing until they have been read. */
    final ObjectProperty<Optional<Integer>> total = new SimpleObjectProperty<>(Optional.empty());

    /** True while the matching rows are being replaced. */
    final BooleanProperty filtering = new SimpleBooleanProperty();

    private final Listing<R> listing;
    private Map<String, Entry<R>> byKey = Map.of();

    Rows(Listing<R> listing) {
        this.listing = listing;
        query.subscribe((before, after) -> {
            filter();
            if (!after.isBlank() || selected.get().isEmpty()) {
                selected.set(matching.stream().findFirst());
            }
        });
    }

    List<R> all() {
        return byKey.values().stream().map(Entry::row).toList();
    }

    /** Reads the rows anew in the background. */
    void reload(Session session) {
        session.thinking().run(() -> index(listing.rowsOf(session.project().tables())), this::show);
    }

    private Map<String, Entry<R>> index(List<R> rows) {
        Map<String, Entry<R>> index = new LinkedHashMap<>();
        rows.forEach(row -> index.put(listing.keyOf(row), new Entry<>(row, Typed.folded(listing.textOf(row)))));
        return index;
    }

    /** A row that has just come takes the selection. If the selected row has gone, the one in its place does. */
    private void show(Map<String, Entry<R>> fresh) {
        List<String> arrived =
                fresh.keySet().stream().filter(key -> !byKey.containsKey(key)).toList();
        Optional<String> key = arrived.size() == 1
                ? Optional.of(arrived.get(0))
                : selected.get().map(listing::keyOf);
        int place = Math.max(0, selected.get().map(matching::indexOf).orElse(0));
        byKey = fresh;
        filter();
        Optional<R> wanted = key.map(fresh::get).map(Entry::row);
        if (wanted.filter(row -> !matching.contains(row)).isPresent()) {
            query.set("");
        }
        selected.set(wanted.or(() -> matching.stream()
                .skip(Math.max(0, Math.min(place, matching.size() - 1)))
                .findFirst()));
        total.set(Optional.of(fresh.size()));
    }

    /** Rows that are named by the search come before those that only mention it. */
    private void filter() {
        List<String> terms = Typed.searchTerms(query.get());
        Stream<Entry<R>> named = terms.stream().distinct().flatMap(term -> Stream.ofNullable(byKey.get(term)));
        Stream<Entry<R>> mentioning = byKey.entrySet().stream()
                .filter(keyed -> !terms.contains(keyed.getKey()))
                .map(Map.Entry::getValue)
                .filter(entry -> terms.stream().anyMatch(entry.text()::contains));
        filtering.set(true);
        matching.setAll(Stream.concat(named, mentioning).map(Entry::row).toList());
        filtering.set(false);
    }

    private record Entry<R>(R row, String text) {}
}
