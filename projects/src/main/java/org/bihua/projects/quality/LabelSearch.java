package org.bihua.projects.quality;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bihua.engine.audit.Doubt;
import org.bihua.engine.audit.LabelCheck;
import org.bihua.engine.audit.Specimen;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.store.Snapshot;
import org.bihua.projects.store.SuspectTable.Finding;

/** Checks the labels of one fold as they stream by, in batches that keep each writer's glyphs together. */
final class LabelSearch {
    /** A batch ends with the next change of writer once it is this large, and at four times that in any case. */
    private static final int BATCH = 4096;

    private static final int SUGGESTIONS = 5;

    private final LabelCheck check;
    private final Consumer<Finding> found;
    private final Map<String, List<Waiting>> byWriter = new LinkedHashMap<>();
    private int waiting;

    LabelSearch(LabelCheck check, Consumer<Finding> found) {
        this.check = check;
        this.found = found;
    }

    void add(String writer, Snapshot.Work work) {
        if (waiting >= (byWriter.containsKey(writer) ? 4 * BATCH : BATCH)) {
            finish();
        }
        for (AnnotatedGlyph glyph : work.annotation().glyphs()) {
            if (glyph.confirmed()) {
                byWriter.computeIfAbsent(writer, key -> new ArrayList<>())
                        .add(new Waiting(
                                GlyphRef.of(work.id(), glyph),
                                Specimen.of(work.handwriting(), glyph.region(), glyph.label())));
                waiting++;
            }
        }
    }

    /** Checks the glyphs that are still waiting. */
    void finish() {
        for (List<Waiting> glyphs : byWriter.values()) {
            for (Doubt doubt :
                    check.doubts(glyphs.stream().map(Waiting::specimen).toList())) {
                found.accept(new Finding(
                        glyphs.get(doubt.specimen()).ref(),
                        Suspect.Reason.LABEL.name(),
                        doubt.probability(),
                        doubt.candidates().stream().limit(SUGGESTIONS).toList()));
            }
        }
        byWriter.clear();
        waiting = 0;
    }

    private record Waiting(GlyphRef ref, Specimen specimen) {}
}
