package org.bihua.studio.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.bihua.engine.audit.Specimen;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.quality.Outliers;
import org.bihua.studio.session.Failures;
import org.bihua.studio.session.Session;

/** Puts a subject's outliers first. It reads the ink a batch at a time, so that other questions get their turn. */
final class Ranking {
    /** Each keeps its features in memory until the end. */
    private static final int MOST = 50_000;

    private static final int BATCH = 32;

    final DoubleProperty done = new SimpleDoubleProperty();

    private final Session session;
    private final Subject subject;
    private final List<Tile> tiles;
    private final int model;
    private final Set<Tile.Key> judged;
    private final Consumer<Ranking> onDone;
    private final List<Read> read = new ArrayList<>();
    private List<Tile.Key> result = List.of();
    private volatile boolean cancelled;

    Ranking(Session session, Subject subject, List<Tile> tiles, Consumer<Ranking> onDone) {
        this.session = session;
        this.subject = subject;
        this.onDone = onDone;
        model = session.overview().get().modelVersion();
        judged = tiles.stream().map(Tile::key).collect(Collectors.toSet());
        this.tiles = tiles.stream()
                .limit(MOST)
                .sorted(Comparator.comparingLong(tile -> tile.ref().sample()))
                .toList();
    }

    void start() {
        step(() -> PartFinder.of(subject, session.project()), finder -> readFrom(0, finder));
    }

    void cancel() {
        cancelled = true;
    }

    /** Whether it holds for these tiles, under the model that is now active. */
    boolean covers(List<Tile> others) {
        return model == session.overview().get().modelVersion()
                && others.stream().map(Tile::key).allMatch(judged::contains);
    }

    /** The oddest first, without those whose ink could not be judged. It is empty until the end, and after a failure. */
    List<Tile.Key> result() {
        return result;
    }

    private void finish(List<Tile.Key> ranked) {
        result = ranked;
        read.clear();
        onDone.accept(this);
    }

    private void readFrom(int first, Optional<PartFinder> finder) {
        if (first >= tiles.size()) {
            step(() -> ranked(finder.isPresent()), this::finish);
            return;
        }
        done.set((double) first / tiles.size());
        List<Tile> batch = tiles.subList(first, Math.min(tiles.size(), first + BATCH));
        step(() -> specimensOf(batch, finder), found -> {
            read.addAll(found);
            readFrom(first + BATCH, finder);
        });
    }

    private List<Read> specimensOf(List<Tile> batch, Optional<PartFinder> finder) {
        Map<GlyphRef, Tile.Key> keys = batch.stream().collect(Collectors.toMap(Tile::ref, Tile::key));
        return GlyphRef.bySample(keys.keySet()).values().parallelStream()
                .flatMap(refs -> session.project().proof().load(refs).entrySet().stream())
                .flatMap(glyph -> specimenOf(glyph.getValue(), finder).stream()
                        .map(specimen -> new Read(Objects.requireNonNull(keys.get(glyph.getKey())), specimen)))
                .toList();
    }

    private static Optional<Specimen> specimenOf(PlacedGlyph placed, Optional<PartFinder> finder) {
        Handwriting handwriting = placed.sample().handwriting();
        AnnotatedGlyph glyph = placed.glyph();
        return finder.isPresent()
                ? finder.get()
                        .inkIn(placed)
                        .map(ink -> Specimen.of(handwriting, ink, finder.get().name()))
                : Optional.of(Specimen.of(handwriting, glyph.region(), glyph.label()));
    }

    private List<Tile.Key> ranked(boolean ofPart) {
        Outliers outliers = session.project().outliers();
        return (ofPart ? outliers.ofPart(read, Read::specimen) : outliers.ofCharacter(read, Read::specimen))
                .stream().map(Read::key).toList();
    }

    private <T> void step(Supplier<T> work, Consumer<T> next) {
        session.thinking()
                .run(
                        () -> cancelled ? Optional.<T>empty() : Optional.of(work.get()),
                        result -> result.filter(any -> !cancelled).ifPresent(next),
                        failure -> {
                            if (!cancelled) {
                                Failures.report(failure, session.notices());
                                finish(List.of());
                            }
                        });
    }

    private record Read(Tile.Key key, Specimen specimen) {}
}
