package org.bihua.studio.proof;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.edit.BulkEdits;
import org.bihua.projects.quality.Suspect;
import org.bihua.studio.session.Failures;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Words;

/** What can be said of the selected glyphs. Each is one step of the journal, however many they are. */
final class Verdicts {
    /** What was done last, in words. */
    final ObjectProperty<Supplier<String>> news = new SimpleObjectProperty<>(() -> "");

    private final Session session;
    private final Tray tray;

    Verdicts(Session session, Tray tray) {
        this.session = session;
        this.tray = tray;
    }

    void confirm() {
        give("proof.did.confirm", Selection::onwards, tiles -> bulk().confirm(refsOf(tiles)));
    }

    void relabel(String label) {
        if (!label.isBlank()) {
            give("proof.did.relabel", Selection::onwards, tiles -> bulk().relabel(refsOf(tiles), label));
        }
    }

    /** The glyphs stay selected, so that a remark can follow. */
    void flag(Flag.Kind kind, String remark) {
        give("proof.did.flag", UnaryOperator.identity(), tiles -> bulk().flag(refsOf(tiles), kind, remark));
    }

    void unflag() {
        give("proof.did.unflag", UnaryOperator.identity(), tiles -> bulk().unflag(refsOf(
                tiles.stream().filter(tile -> tile.flag().isPresent()).toList())));
    }

    void takeSuggestions() {
        give("proof.did.relabel", Selection::onwards, tiles -> {
            Map<GlyphRef, String> labels = new LinkedHashMap<>();
            tiles.forEach(tile -> tile.suggestion().ifPresent(label -> labels.put(tile.ref(), label)));
            return bulk().relabel(labels);
        });
    }

    void dismiss() {
        give(
                "proof.did.dismiss",
                Selection::onwards,
                tiles -> mark(tiles, session.project().suspects()::dismiss));
    }

    void restore() {
        give(
                "proof.did.restore",
                Selection::onwards,
                tiles -> mark(tiles, session.project().suspects()::restore));
    }

    void forgetNews() {
        news.set(() -> "");
    }

    private BulkEdits bulk() {
        return session.project().bulk();
    }

    /** The selection moves at once, so that the next key need not wait. It comes back if the step is refused. */
    private void give(String newsKey, UnaryOperator<Selection> move, Function<List<Tile>, BulkEdits.Outcome> step) {
        Selection before = tray.selection.get();
        List<Tile> tiles = before.chosen().toList();
        if (tiles.isEmpty()) {
            return;
        }
        tray.select(move);
        session.editing()
                .run(
                        () -> step.apply(tiles),
                        outcome -> {
                            session.changedThroughout();
                            news.set(() -> Words.get(newsKey, outcome.applied()));
                            if (!outcome.stale().isEmpty()) {
                                session.notices()
                                        .tell(Words.get(
                                                "proof.stale", outcome.stale().size()));
                            }
                        },
                        failure -> {
                            tray.select(now -> before.carriedTo(now.tiles()));
                            Failures.report(failure, session.notices());
                        });
    }

    private static BulkEdits.Outcome mark(List<Tile> tiles, Consumer<List<Suspect>> marking) {
        List<Suspect> suspects =
                tiles.stream().flatMap(tile -> tile.suspect().stream()).toList();
        marking.accept(suspects);
        return new BulkEdits.Outcome(suspects.size(), List.of());
    }

    private static List<GlyphRef> refsOf(List<Tile> tiles) {
        return tiles.stream().map(Tile::ref).toList();
    }
}
