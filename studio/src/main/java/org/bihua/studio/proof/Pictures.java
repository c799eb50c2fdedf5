package org.bihua.studio.proof;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.engine.sample.Region;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.studio.session.Failures;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Caches;

/** Makes pictures in the background, a screenful at a time, for the tiles that are still on the screen. */
final class Pictures {
    private static final int KEPT = 1500;
    private static final int BATCH = 96;

    private final Session session;
    private final Shelf shelf;
    private final Supplier<Stream<Tile>> onScreen;
    private final Runnable onMade;
    private Map<Tile.Key, Picture> made = Caches.keeping(KEPT);

    /** Glyphs that had changed when their turn came. They are not asked for again until the grid has been read anew. */
    private final Set<GlyphRef> missed = new HashSet<>();

    private boolean working;

    Pictures(Session session, Shelf shelf, Tray tray, Supplier<Stream<Tile>> onScreen, Runnable onMade) {
        this.session = session;
        this.shelf = shelf;
        this.onScreen = onScreen;
        this.onMade = onMade;
        shelf.subject.subscribe((before, after) -> forget());
        tray.readings.subscribe((before, after) -> missed.clear());
    }

    /** A tile's picture if it has been made. If not, it will be. */
    Optional<Picture> of(Tile tile) {
        if (!working && isWanted(tile)) {
            make(List.of(tile));
        }
        return Optional.ofNullable(made.get(tile.key()));
    }

    void forget() {
        made = Caches.keeping(KEPT);
    }

    private boolean isWanted(Tile tile) {
        return !made.containsKey(tile.key()) && !missed.contains(tile.ref());
    }

    private void make(List<Tile> batch) {
        Optional<Subject> subject = shelf.subject.get();
        working = !batch.isEmpty() && subject.isPresent();
        if (!working) {
            return;
        }
        Map<Tile.Key, Picture> into = made;
        Consumer<Map<GlyphRef, Picture>> keep = found -> {
            for (Tile tile : batch) {
                Optional.ofNullable(found.get(tile.ref()))
                        .ifPresentOrElse(picture -> into.put(tile.key(), picture), () -> missed.add(tile.ref()));
            }
            onMade.run();
            make(onScreen.get().filter(this::isWanted).limit(BATCH).toList());
        };
        session.browsing().run(() -> drawn(subject.orElseThrow(), batch), keep, failure -> {
            Failures.report(failure, session.notices());
            onScreen.get().forEach(tile -> missed.add(tile.ref()));
            keep.accept(Map.of());
        });
    }

    private Map<GlyphRef, Picture> drawn(Subject subject, List<Tile> batch) {
        Project project = session.project();
        Optional<PartFinder> finder = PartFinder.of(subject, project);
        // A sample at a time, because each may be a large scan.
        return GlyphRef.bySample(batch.stream().map(Tile::ref).toList()).values().stream()
                .flatMap(refs -> project.proof().load(refs).values().stream())
                .collect(Collectors.toMap(
                        PlacedGlyph::ref,
                        placed -> Picture.of(
                                placed,
                                finder.flatMap(part -> part.inkIn(placed)).orElse(Region.EMPTY))));
    }
}
